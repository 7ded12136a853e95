=== corin ===
{flag("message-for-corin") and not flag("corin-told"): -> message}
{flag("beacon-lit"): -> after}
{stopping:
- corin: Wolves on the road ahead. Not the honest sort: these ones have no smell.
    corin: They'll run at you, but they tire. You can slip past, if you've the legs and no pride.
- corin: There's a waylamp by the great oak. Light it. If things go badly, you'll want somewhere to run to.
- corin: North-west of the oak there's an old arch, with something under it. I'd look myself, but I have a fire to watch.
}
-> END

= message
lamplighter: Hesper says your slate is halved.
corin: Halved! Tell her I'd walk through the gloam for her. Once it's cleared up a bit.
~ set_flag("corin-told")
-> END

= after
corin: The birds are back. Noisy things. I'd got used to hearing myself think.
-> END

=== forest_sign ===
"Keep to the path." The rest has been eaten.
ranger: Wolf. Left-handed.
-> END

=== cave_carving ===
Cut in the stone: "What the dark hides, it shields. Bring the lantern close, and then strike."
stormcaller: So we stay near {leader()}, and they stay sorry.
-> END

=== beacon_lit ===
The wick takes. Light goes up through the hill like a shout.
warden: One down.
ranger: Two to go, and both uphill.
lamplighter: Home first. Maud will want to say she wasn't worried.
-> END
