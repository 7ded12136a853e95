=== tobin ===
{stage("night-shift"):
- "": -> offer
- "strongbox": -> strongbox
- "pick": -> brew
- "vial": -> brew
- "brew": -> brew
- "report": -> report
- "done": -> gossip
}
tobin: {time() == "night":There, by the wheel! I'll hold your coats.|It only comes after dark. Have a sit by the lamp. It passes the time wonderfully.}
-> END

= offer
{offer == 1:
    tobin: The wheel turned backwards all night. I now have six sacks of wheat that used to be flour.
    lamplighter: That isn't how mills work.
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
    lamplighter: Has anyone told your mother?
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

=== agnes ===
{
- flag("pip-lit"):
    agnes: He takes that jar to bed with him. Nothing has caught fire for days. I keep waking up to check.
- flag("beacon-lit"):
    agnes: He wants to know if you killed anything. Please say it was mostly paperwork.
- else:
    agnes: If you see a small boy with no eyebrows, he's mine. Don't lend him anything.
}
-> END

=== bess ===
{
- bess == 1:
    bess: Thirty years of hinges, and now everybody wants an edge. I'm not complaining. I'm humming.
- flag("fen-lit"):
    bess: Fen iron, is that? Don't leave it in the wet. It remembers.
- else:
    bess: Bring me ore and fangs, or bring me money. I can make something of either.
}
+ [What have you made?]
    ~ trade("bess")
+ [Can we make our own?]
    bess: Open your bag and look under Crafting. You'll make a mess of it, and it'll work anyway. That's the galling part.
+ [Just warming our hands.]
- -> END

=== lark ===
{stopping:
- lark: Post! No, nothing for you. Nothing for anyone. I run it round regardless, to keep my times down.
- lark: A lit lamp will take you to any other that you've lit. I don't hold with it. It's putting legs out of work.
- lark: Think you're quick? The lamplighters' trials are still marked out. Ask for Trials, before you start a day's work.
}
-> END
