=== eelmarket_arrival ===
Eelmarket stands on nine hundred legs, and smells as if it had been standing there some time.
stormcaller: Everything's already wet. I could be happy here.
-> END

=== eelmarket_sign ===
EELMARKET. West, the Reedbeds and the chapel. South, the Light. East, Hoarfell. Down, please don't.
-> END

=== ottoline ===
{
- flag("fen-reported"):
    ottoline: East, and then up. I'd send the militia with you, but he has a cold.
- flag("fen-lit"): -> report
- holds("light-key"):
    ottoline: That's the key. The gate's at the south end of town. Try to leave the lighthouse the same way up.
- flag("reeve-met"):
    ottoline: West, through the Reedbeds, to the chapel. Keep to the boards, and don't follow any lights that seem pleased to see you.
- else: -> meeting
}
-> END

= meeting
ottoline: Lamplighters. Good. I have a complaint about a lamplighter.
ottoline: Monday night an old man put out my Light, locked my gate, and apologised. I could have borne it but for the apology.
lamplighter: Long coat? Hums when he's thinking?
ottoline: He hummed throughout. He left the key at the drowned chapel, west through the Reedbeds. Fetch it, and I'll stop composing the letter.
~ set_flag("reeve-met")
warden: It might be some other old man who hums.
-> END

= report
ottoline: I can see my own feet again. The town thanks you. Here is the town's thanks; count it outside.
lamplighter: The old man. Which way did he go?
ottoline: East, up Hoarfell. And since you lit my Light, so has every scrap of gloam in the fen. The road's clear because it's all ahead of you.
~ set_flag("fen-reported")
ottoline: I saw the stars too, you know. I've put them in the letter. I haven't decided on which side.
-> END

=== finch ===
{stage("finchs-boat"):
- "": -> offer
- "willow":
    finch: By the dead willow, in the reeds. It only comes in fog, or first thing, when it's all misty.
- "deliver":
    ~ take_item("finchs-boat")
    finch: The Invincible! She's got a tooth in her!
    ~ set_flag("boat-returned")
    finch: You can have this. I found it down a hole. I find everything down holes.
- else:
    finch: I'm not to talk to lights any more. Is it all right to talk to yours?
}
-> END

= offer
finch: A nice light asked if it could see my boat. And then it didn't give it back. It wasn't a nice light.
+ [We'll have a word with it.]
    ~ set_flag("boat-asked")
    finch: It lives by the dead willow, when it's foggy or dawn. Have a hard word.
+ [There's a lesson in that.]
    finch: That's what everyone says, and nobody's got me a boat.
- -> END

=== gudgeon ===
{stage("eels-rise"):
- "": -> offer
- "weir":
    gudgeon: {weather() == "rain":It's raining now! The weir, in the Reedbeds, before it stops!|Too dry. Sit by a lamp until it isn't. You won't wait long, round here.}
- "tell":
    gudgeon: Proper eels in the traps! Lying down, as nature intended.
    ~ set_flag("eels-told")
    gudgeon: Have this. It came up in a net, and it's been humming ever since.
- else:
    gudgeon: Smoked, jellied or pie? There's no fourth thing. People have died looking.
}
-> END

= offer
gudgeon: When it rains, the eels run. Only now the other sort run with them, and I get the shock of my life. Nightly.
+ [We'll hold your weir.]
    ~ set_flag("eels-asked")
    gudgeon: Next rain, out in the Reedbeds. You'll all be wet, so don't stand close. It goes through a crowd like gossip.
    stormcaller: It goes through theirs, too.
+ [Have you tried a desk job?]
    gudgeon: I had one. It floated off.
- -> END

=== tansy ===
tansy: {tansy == 1:Bogbean for wounds, peat for fires, and this one's for curiosity. It cures it.|Still in one piece? I can sell you something for that.}
+ [Let's see.]
    ~ trade("tansy")
+ [Any advice for the fen?]
    tansy: {&Carry a salve. Anyone can use one, and it doesn't sulk if the lamplighter's busy.|Dry reeds burn, and fire is light. The gloam hates both halves of that.|A crab's all front. Go round, or use something that doesn't care about shells, like a deep pool.}
+ [Not today.]
- -> END

=== jory ===
{
- check("chapter-three"):
    jory: The east road's open. I'd offer to row you, but it's uphill, and people talk.
- else:
    jory: No crossing east. There's gloam on the road as thick as porridge. It'll shift when the Light's lit, or I'm a heron.
    jory: I took the old man over before it closed. He asked if I'd ever slept properly. I hadn't, till this week.
}
-> END

=== nan ===
{
- nan == 1:
    nan: Four of you, and not a square meal between you. Sit. It's eel. Don't ask which end.
    ~ give_item("stew")
    warden: It's stew. We've walked eleven miles, and it's stew.
- flag("fen-lit"):
    nan: Bright as noon again, and the baby's stopped sleeping. I'm grateful. I'm only saying.
- else:
    nan: Funny thing about this dark. Apart from the teeth, it's restful.
}
-> END

=== eel_menu ===
TODAY: Eel. TOMORROW: Today's.
-> END

=== quill ===
quill: {quill == 1:Five generations of chandlers, in a land with no night. They called us fools. Who's laughing now? Not me, I'm rushed off my feet.|Candles, arms, and stones to set in them.}
+ [Show us.]
    ~ trade("quill")
+ [What makes a good piece?]
    quill: Anyone can sell you a bigger number. Read the small print. The good ones change what you can do.
+ [Just browsing.]
- -> END

=== candle_clock ===
A candle marked off in hours. A card says: "Runs fast in a draught."
-> END
