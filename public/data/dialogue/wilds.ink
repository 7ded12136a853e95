=== corin ===
{
- stage("corins-slate") == "message": -> message
- check("moon-fang-found"): -> believed
- holds("keepers-bell"): -> legend
}
{stopping:
- corin: Wolves on the road ahead. Not the honest sort: these ones have no smell.
    corin: They'll run at you, but they tire. You can slip past, if you've the legs and no pride.
- corin: There's a waylamp by the great oak. Light it. If things go badly, you'll want somewhere to run to.
- corin: North-west of the oak there's an old arch, with something under it. Go by day. At night it's wolves.
- corin: One of those wolves has a tooth like a slice of moon. Bring me whatever rings in that cave, and I'll tell you the rest.
}
-> END

= message
corin: You've been at the inn. You have the look of people who were charged for it. Did she say anything?
+ [Your slate is halved.]
    corin: Halved! Tell her I'd walk through the gloam for her. Once it's cleared up a bit.
    ~ set_flag("slate-halved")
    corin: That leaves a pelt's worth. Square it for me, and here's how to make a proper bow.
+ [Your slate is wiped.]
    corin: Wiped? Then I could just go in. And sit down. I shall wash something.
    ~ set_flag("slate-wiped")
    corin: Here's how to make a proper bow. No, I insist. I'm a man of means.
    ranger: One of us has to tell her.
- -> END

= legend
corin: {flag("beacon-lit"):The birds are back, noisy things. And that|That} is the Keeper's bell. So you'll want to hear about the moon fang.
corin: A wolf gives it up on a wet night, and only to someone wearing that bell. Try under the old arch.
corin: Someone seasoned, mind: level five. With nothing left undone for Tobin, Pip or Hesper. Wolves are sticklers.
-> END

= believed
corin: That's never the moon fang. I thought I'd made it up.
-> END

=== forest_sign ===
"Keep to the path." The rest has been eaten.
ranger: Wolf. Left-handed.
-> END

=== cave_carving ===
Cut in the stone: "What the dark hides, it shields. Bring the lantern close, and then strike."
stormcaller: So we stay near {leader()}, and they stay sorry.
-> END

=== keeper_wakes ===
ranger: Hush. The dripping has stopped.
~ walk("leader", "hall-mouth")
~ face("leader", "right")
~ wait(0.6)
~ face("beacon-guard", "left")
Across the hall, a piece of the dark turns round. Every torch near it has been pinched out, quite neatly.
warden: Tidy. I hate it when they're tidy.
lamplighter: Stay in my light, and make it come to us.
-> END

=== beacon_lit ===
The wick takes. Light goes up through the hill like a shout.
warden: One down.
ranger: Two to go, and both uphill.
lamplighter: Home first. Maud will want to say she wasn't worried.
-> END
