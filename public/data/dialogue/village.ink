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
{stage("night-shift"):
- "": -> offer
- "strongbox": -> strongbox
- "brew": -> brew
- "report": -> report
- "done": -> gossip
}
tobin: {time() == "night":There, by the wheel! I'll hold your coats.|It only comes after dark. Have a sit by the lamp. It passes the time wonderfully.}
-> END

= offer
{offer == 1:
    tobin: The wheel turned backwards all night. I now have six sacks of wheat that used to be flour.
    warden: That isn't how mills work.
}
tobin: {offer == 1:That's what I told it. }Something is working nights in my mill, and I never hired it.
+ [We'll see to it.]
    ~ set_flag("night-shift-taken")
    tobin: Bless you. My father's axe is in the strongbox. He put nightshade on it for rats, and for visitors.
+ [Not just now.]
    tobin: No hurry. By Friday I'll have a field.
- -> END

= strongbox
tobin: The strongbox is just there. It isn't locked. That's the strength of it: nobody would think to try.
-> END

= brew
tobin: Nightshade grows across the lane, and Hesper sells vials. One of each, and don't taste it for salt.
-> END

= report
tobin: It's stopped! Listen to that. Nothing at all, and in the right direction. What do I owe you?
+ [The usual rate.]
    ~ set_flag("tobin-paid")
    tobin: Thirty, and cheap. Blow the flour off first.
+ [Keep your money.]
    ~ set_flag("tobin-thanked")
    tobin: Then take the amber that props the window. Father set it in the axe, after the ruby, and said it felt like home.
- -> END

= gossip
{
- not holds("hearth-charm"):
    tobin: I hid a chest in the orchard, over the bridge, so the gloam wouldn't get it. Better you than the gloam.
- flag("beacon-lit"):
    tobin: A light on the hill, and flour that stays flour. I almost miss the excitement.
- else:
    tobin: You found my mother's charm! Keep it. It only ever made the bread smug.
}
-> END

=== pip ===
{stage("pips-lantern"):
- "": -> offer
- "done": -> chatter
}
{count("glowcap") < 3:
    pip: Three glowcaps. They grow by the lake in the cave. I'm not allowed to know that.
    -> chatter
}
~ take_item("glowcap")
~ take_item("glowcap")
~ take_item("glowcap")
pip: It glows! And look: I'm holding it right against the thatch, and nothing!
~ set_flag("pip-lit")
pip: You can have my key. It's for the miners' chest, by the cart in the cave. They weren't using it. They were asleep.
-> END

= offer
{offer == 1:
    pip: I'm going to be a lamplighter. I've been practising on the hayrick.
    stormcaller: Has anyone told your mother?
}
pip: {offer == 1:She noticed. }I'm only allowed a lantern that can't set fire to things. Three glowcaps in a jar would do it.
+ [We'll keep an eye out.]
    ~ set_flag("pip-asked")
    pip: Keep both out. It's dark in that cave.
    -> END
+ [Any other advice?]
    -> chatter

= chatter
{
- weather() == "rain":
    pip: Lanterns don't reach so far in the rain. Nor do I. Mum says stay under the awning.
- weather() == "fog":
    pip: Nobody can shoot far in fog, and wolves can't see you coming. Nor can Mum.
- flag("beacon-lit"):
    pip: Was it huge? Did it have claws? Can I have one?
- else:
    pip: {&If you hit a wolf from behind it hurts more. I tested it on my brother.|From the side is quite good too.}
}
-> END

=== hesper ===
{
- flag("beacon-lit"):
    hesper: Two carts on the road already. First round's on the house. The small house. Half a round.
- hesper == 1:
    hesper: No travellers since the light went. I've polished the same mug so long it's a thimble.
- time() == "night":
    hesper: We never close. The door's warped.
- else:
    hesper: Buying, selling, or letting the dark in?
}
+ [Show us your wares.]
    ~ trade("hesper")
+ {stage("corins-slate") == ""} [Anything we can carry east?]
    hesper: If you meet Corin at his camp, tell him his slate's wiped. No. Tell him it's halved.
    ~ set_flag("message-for-corin")
+ {stage("corins-slate") == "settle" and holds("wolf-pelt")} [A pelt, for Corin's slate.]
    ~ take_item("wolf-pelt")
    -> settled
+ {stage("corins-slate") == "settle" and gold() >= 10} [Ten gold, for Corin's slate.]
    ~ take_gold(10)
    -> settled
+ {stage("corins-slate") == "own-up"} [We told Corin it was wiped.]
    hesper: You told him what I said first? And he's coming to supper? On purpose?
    ~ set_flag("slate-settled")
    hesper: Take this, and not a word. It was for a ring, if the old fool ever asked. He can find his own.
+ [What do you know about gems?]
    hesper: {&Order matters. Ruby and then amber, in a weapon, and it's a different article altogether.|Sapphire and then amber, in a coat. My aunt swore by it, and she was out in all weathers.|Ruby first, sapphire third, anything between. In a hammer or a bow, that ends most arguments.}
+ [Just passing.]
- -> END

= settled
hesper: Paid up. Eleven years, and now he's no reason to come in and apologise.
~ set_flag("slate-settled")
hesper: Here, a guest left this. I'll start the old fool a new slate. I'll put the chalk on it.
-> END

=== village_sign ===
WICKHAM HOLLOW. East to Gloamwood and the beacon.
Someone has added, in chalk: "formerly Pleasantwood".
-> END

=== hall_door ===
A notice on the hall door: "Meeting about the darkness postponed, owing to the darkness."
-> END
