=== corin ===
{
- stage("corins-slate") == "message": -> message
- check("in-the-inn"): -> supper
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
    warden: One of us has to tell her.
- -> END

= legend
corin: {flag("beacon-lit"):The birds are back, noisy things. And that|That} is the Keeper's bell. So you'll want to hear about the moon fang.
corin: A wolf gives it up on a wet night, and only to someone wearing that bell. Try under the old arch.
corin: Someone seasoned, mind: level five. With nothing left undone for Tobin, Pip or Hesper. Wolves are sticklers.
-> END

= supper
corin: I washed. She noticed. Neither of us has mentioned it.
-> END

= believed
corin: That's never the moon fang. I thought I'd made it up.
-> END

=== forest_sign ===
"Keep to the path." The rest has been eaten.
warden: I was going to anyway.
-> END

=== cave_carving ===
Cut in the stone: "What the dark hides, it shields. Bring the lantern close, and then strike."
ranger: So we stay near {leader()}, and they stay sorry.
-> END

=== keeper_wakes ===
ranger: Hush. The dripping has stopped.
~ walk("leader", "hall-mouth")
~ face("leader", "right")
~ wait(0.6)
~ face("beacon-guard", "left")
Across the hall, a piece of the dark turns round. Every torch near it has been pinched out, quite neatly.
warden: Tidy. I hate it when they're tidy.
lamplighter: Stay in my light. And if it touches you, say so. That sort of cold doesn't leave until it's mended.
lamplighter: Hurt it, and it'll pull the night on like a cloak. Holding a lantern up won't shift that. I'll have to throw it.
-> END

=== beacon_lit ===
The wick takes. Light goes up through the hill like a shout.
warden: One down.
ranger: That wick was cut, you know. With scissors. I don't know a beast that carries scissors.
lamplighter: At a slant, the way I was taught. Home, everyone. This lamp will take us. I need to talk to Maud.
-> END

=== meet_sorrel ===
{check("with-sorrel"): -> END}
ranger: You with the lantern. You walk like a dropped tray. Was that you, with the wolves?
warden: Some of it was me.
ranger: I've tracked wolves here for twelve years. These leave no prints, and the real ones have gone. I want mine back.
lamplighter: We're going to light the beacon. That ought to help.
ranger: Then I'm coming. Sorrel. Light that waylamp first, and if you can, come at things from behind.
~ set_flag("sorrel-joined")
-> END

=== dunstan ===
{stage("the-knocking"):
- "": -> offer
- "blow": -> whistle
- "done":
    dunstan: Eleven hours I slept. I'd have gone for twelve, but the quiet woke me.
    -> END
}
dunstan: Three braziers open the deep gate. There's a rhyme for where they are. It doesn't scan, but it's accurate.
-> END

= offer
dunstan: Hear that knocking? That's the old workings. We ran when the light went, and nobody blew the end of the shift.
dunstan: So something's carried on with it. The whistle's in the foreman's chest, behind the deep gate.
+ [We'll fetch it.]
    ~ set_flag("knocking-heard")
    dunstan: When they knock, look at your feet. Wherever's marked, be somewhere else.
+ [The beacon first.]
    dunstan: Right you are. I'll just sit here and twitch in time.
- -> END

= whistle
Dunstan wipes the whistle on his sleeve, and blows. Far below, a great many small tools are put down.
~ take_item("shift-whistle")
~ set_flag("whistle-blown")
dunstan: They've dug us forty yards, you know. Lovely and straight. I feel I ought to leave out some sandwiches.
-> END

=== seam_rhyme ===
~ set_flag("rhyme-read")
"One where the rails end, one where it's wet or wide, and one where the wall is only pretending. Light all three, and come inside."
ranger: A wall that's pretending. Walk into things, Bram. You're good at that.
-> END
