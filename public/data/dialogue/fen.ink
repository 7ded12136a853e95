=== fen_arrival ===
The road goes downhill until it is mostly water, and then carries on out of habit.
warden: Something just swam through my boot.
ranger: Alive? Good. That's the first living thing since Monday.
-> END

=== marl ===
{
- flag("fen-lit"):
    marl: With the Light back I can see people dodging the toll from much further off. It's a great comfort.
- flag("toll-bridge-beaten"):
    marl: You've cleared my bridge, so I'll waive the toll. Don't wave back. It's a legal term.
- else:
    marl: Toll's a penny, if you live. There's eels on the bridge. On it, mind. Standing up.
    marl: An old fellow with a pole came through Monday. Paid for the way back as well, then asked for that penny again.
}
-> END

=== meet_isolde ===
{check("with-isolde"): -> END}
A young woman is sitting on a milestone. It is raining on her, and nowhere else.
stormcaller: Don't mind this. It's a mood. Isolde, Stormcaller, lately of the Weather Office. Very lately.
lamplighter: What happened?
stormcaller: They asked for light showers at a wedding. I'd like, once, to be somewhere that wanted all of it.
ranger: There's a bridge ahead, covered in things that are standing in water.
stormcaller: Are they? Oh, are they really? Lightning jumps between the wet, you know. Do keep your own feet dry.
~ set_flag("isolde-joined")
-> END

=== mirren ===
{stage("white-heron"):
- "": -> offer
- "tell": -> tell
- "done":
    mirren: {flag("heron-told"):Four eggs! I've told nobody. I've told a few people that I've told nobody.|I think she's there, you know. I think I like thinking so.}
    -> END
}
mirren: The moonflowers open after dark. She only shows herself at dawn. Walk like a reed.
-> END

= offer
mirren: Hush. Nineteen years I've sat here, for the white heron. She nests past those moonflowers, if she exists.
mirren: They never opened before, since we never had a night. Now they do, and things go in, and I daren't.
+ [We'll guard the nest.]
    ~ set_flag("heron-asked")
    mirren: Go after dark, and stay until dawn. And tell me what you see. Or don't. No, do.
+ [We're in a hurry.]
    mirren: Yes, I could hear that from the causeway.
- -> END

= tell
mirren: Well? Is she there?
+ [Show her the feather.]
    ~ set_flag("heron-told")
    mirren: Oh. It's whiter than I'd planned. Take my savings. They were for another nineteen years of sandwiches.
+ [Say that it was too misty to tell.]
    ~ set_flag("heron-kept")
    mirren: Then I'd better keep watching. Oh, good. Have this, somebody left it in my hide.
    ranger: That was kind. To both of them.
- -> END

=== white_heron ===
{holds("heron-feather"):
    She looks through you, at a fish.
    -> END
}
The sun comes up, and so does she. She looks at each of you as if you were small change.
Then she preens, and lets one feather fall where you can reach it.
~ give_item("heron-feather")
ranger: She sleeps at night. That's why nobody's seen her. Three hundred years with no night, and she's been hiding in a bush.
-> END

=== ives ===
{
- holds("light-key"):
    ives: You have it? Then go with my blessing. It's a bit damp, but they all are.
    ives: And if you've a moment, put the five lamps out again. The crypt won't open with a light on. They're very particular.
- flag("ives-met"):
    ives: Each lamp turns its neighbours too. I'd begin at one end, and then leave a decent gap.
- else:
    ives: Welcome to Saint Osier's. The water's holy as far as the third pew, and then it's just water.
    ives: The key to the Light? A lamplighter left it in the chancel. He said that whoever could get it out would be ready to hear why.
    ives: The gate wants all five lamps lit. And mind the bell-ringers. They drowned in my grandfather's day, but they're keen.
    ~ set_flag("ives-met")
}
-> END

=== chapel_rule ===
"No lamp lives to itself alone. Touch one, and its neighbours turn also."
stormcaller: It's a sermon and a fault in the wiring.
-> END

=== ansels_note ===
A note, folded into a spill. "{leader()}: it will be you they send. Before you light it, look up. Nobody in this valley has ever looked up. A."
lamplighter: That's Ansel's hand. He taught me to trim a wick.
warden: He taught me to read. Well, he held the book.
-> END

=== sallow_wakes ===
There is one tree on the island. There was not one on the map.
ranger: It's got its roots in the oil store. It's been drinking the Light.
stormcaller: It's soaking wet, and so will we be. When it marks the ground, move. I'll see to whatever it drops in the water.
lamplighter: It has a cloak in there somewhere, like the Keeper. I'll keep some light back to throw.
-> END

=== fen_lit ===
You remember the note, and look up. Over the black fen, the sky is full of tiny lights.
warden: Who lit all those?
stormcaller: Nobody. They're stars. We had a diagram at the Office, but I thought it was mould.
Then the wick takes, and they go out like crumbs swept off a table. All round the fen the dark gets up, and walks towards the mountain.
ranger: It isn't gone. We only moved it. That's all the beacons ever did.
lamplighter: Three hundred years of night, shut up on one hill. No wonder it went bad. Ansel was trying to let it out.
warden: And we've just sent two thirds of it back up there. To where he is.
-> END
