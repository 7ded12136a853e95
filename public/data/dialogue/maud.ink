=== maud ===
{
- stage("a-letter") == "maud": -> ansel_news
- flag("home"): -> waiting
- flag("beacon-lit"): -> homecoming
- flag("sent"): -> reminder
}
maud: There you are, {leader()}. The beacon is out, the wood is full of teeth, and my knees say rain.
maud: Take the road east. Past the standing stones there is a cave, and the beacon is at the bottom of it.
maud: And take Bram. He has been guarding me since six, and I want to get past him to the well.
warden: I'm not afraid of the dark. I'd like that written down somewhere.
~ set_flag("sent")
- (questions)
+ [We'll be back by supper.]
    maud: It's stew. It has been stew since Tuesday. Don't hurry.
    -> END
* [Why is a beacon in a cave?]
    maud: It shines up through a hole in the hill. The founders were proud of that. They never had to carry the oil down.
    -> questions
* [What is the gloam?]
    maud: Dark that has had time to think. Keep it in your lantern's light and it bleeds like anything else.
    -> questions
* [Shouldn't Ansel be doing this?]
    maud: My brother went for a walk on Monday, and took his good pole. You were his apprentice. Now you're it.
    -> questions

= reminder
maud: {&East, dear. Where the road goes.|Still east.|I'd come too, but someone has to stand here and worry.}
-> END

= homecoming
maud: I saw it from the step. Forty years I've called that light too bright to sleep by.
lamplighter: It didn't blow out, Maud. Somebody trimmed the wick and pinched it. Before that thing ever moved in.
maud: Did they. Left or right handed? No, don't tell me.
maud: The south road has cleared. Go down to Eelmarket, and ask the Reeve about the Fen Light. Ask her who has been by.
~ set_flag("home")
warden: What about the stew?
maud: It will keep. That is its chief quality.
-> END

= waiting
{
- flag("letter-given"):
    maud: He read it? All of it? Even the part about the socks?
- holds("mauds-letter"):
    maud: Don't read it. And don't let him fold it into a spill, he does that.
- else:
    maud: {&South, dear. It gets wetter until you arrive.|I'm not worried. I always stand like this.}
}
-> END

= ansel_news
lamplighter: It was Ansel. He put them out, all three. He thinks they were doing harm.
maud: I know who it was. I knew when you said trimmed.
maud: He told me at Midwinter that the night was going bad up there. I told him to pass the salt.
Maud writes for some time. Most of it is crossing out.
~ give_item("mauds-letter")
maud: Give him that. And here's the key to his locker in the hall. He won't have taken anything sensible.
~ give_item("locker-key")
-> END

=== bram ===
warden: Maud wants you. She's just there. I'm guarding her until she thinks of something else for me to do.
-> END

=== east_road ===
maud: {leader()}! East is right, but not on your own. Bram, go after that lantern!
~ set_flag("sent")
warden: Coming! She says the beacon's in a cave, past the wood. She said some other things, but that's the gist.
-> END
