=== maud ===
{flag("beacon-lit"): -> homecoming}
{flag("sent"): -> reminder}
maud: There you are, {leader()}. The beacon is out, the wood is full of teeth, and my knees say rain.
maud: Take the road east. Past the standing stones there is a cave, and the beacon is at the bottom of it.
~ set_flag("sent")
- (questions)
* [Why is a beacon in a cave?]
    maud: It shines up through a hole in the hill. The founders were proud of that. They never had to carry the oil down.
    -> questions
* [What is the gloam?]
    maud: Dark that has had time to think. Keep it in your lantern's light and it bleeds like anything else.
    -> questions
+ [We'll be back by supper.]
    maud: It's stew. It has been stew since Tuesday. Don't hurry.
    -> END

= reminder
maud: {&East, dear. Where the road goes.|Still east.|I'd come too, but someone has to stand here and worry.}
-> END

= homecoming
maud: I saw it from the step. Forty years I've called that light too bright to sleep by.
maud: Don't tell anyone I cried. Will you come in?
+ [We will. (End the game)]
    ~ set_flag("home")
    ~ end_game()
    maud: Wipe your feet, all of you. Bram, that means the shield too.
    -> END
+ [Not just yet.]
    maud: The stew will keep. That is its chief quality.
    -> END

=== tobin ===
{flag("beacon-lit"): -> after}
{
- tobin == 1:
    tobin: The wheel turned backwards all night. I now have six sacks of wheat that used to be flour.
    warden: That isn't how mills work.
    tobin: That's what I told it.
- holds("hearth-charm"):
    tobin: You found my mother's charm! Keep it. It only ever made the bread smug.
- else:
    tobin: I hid a chest in the orchard, over the bridge, so the gloam wouldn't get it. Better you than the gloam.
}
-> END

= after
tobin: The wheel's going the right way again. I almost miss the excitement.
-> END

=== pip ===
{flag("beacon-lit"): -> after}
{stopping:
- pip: I'm going to be a lamplighter. I've been practising on the hayrick.
    stormcaller: Has anyone told your mother?
    pip: She noticed.
- pip: If you hit a wolf from behind it hurts more. I tested it on my brother.
- pip: From the side is quite good too.
}
-> END

= after
pip: Was it huge? Did it have claws? Can I have one?
-> END

=== hesper ===
{flag("beacon-lit"): -> after}
{
- hesper == 1:
    hesper: No travellers since the light went. I've polished the same mug so long it's a thimble.
    hesper: If you meet Corin at his camp, tell him his slate's wiped. No. Tell him it's halved.
    ~ set_flag("message-for-corin")
- flag("corin-told") and not paid:
    -> paid
- else:
    hesper: Go on. You're letting the dark in.
}
-> END

= paid
hesper: He said that? The old fool. Here, for your trouble, and not a word to him.
~ give_gold(10)
-> END

= after
{flag("corin-told") and not paid: -> paid}
hesper: Two carts on the road already. First round's on the house. The small house. Half a round.
-> END

=== village_sign ===
WICKHAM HOLLOW. East to Gloamwood and the beacon.
Someone has added, in chalk: "formerly Pleasantwood".
-> END

=== hall_door ===
A notice on the hall door: "Meeting about the darkness postponed, owing to the darkness."
-> END
