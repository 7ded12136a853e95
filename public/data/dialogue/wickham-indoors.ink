=== noll ===
{stopping:
- noll: My gran's gran saw a star once. Said it was like a crumb on a black coat. We thought she'd been drinking.
- noll: Three hundred years, and never darker than teatime. You'd think all that night would have to go somewhere.
- noll: I've been sat here since the lights went. Somebody has to stay calm, and it's thirsty work.
}
-> END

=== inn_slate ===
The slate behind the bar. Most names have a line or two. Corin has his own wall.
-> END

=== mill_stones ===
{flag("haunt-beaten"):
    The stones go round the right way, a little sulkily.
- else:
    The stones are warm. On the floor, in flour, somebody has written "!SRUOH RETTEB".
}
-> END

=== odo ===
{stage("odd-jobs") == "paid":
    odo: All five? Nobody has ever done all five. There's a bonus. I shall have to find out where we keep it.
    ~ set_flag("jobs-paid")
    odo: Sign here. And here, to say that you signed.
    -> END
}
odo: {odo == 1:The meeting about the darkness is postponed, owing to the darkness. Can I help in some smaller way?|Yes? Is it in writing?}
+ [How do we get better at this?]
    odo: Each level earns everyone a point, to spend under Skills. You may carry five skills at once. Six would need a form.
+ [Is there any work?]
    odo: The notice board, by the inn. Parties of three or more. I don't make the rules. Well, I do.
+ [Any word of Ansel?]
    odo: He signed out on Monday. Under "Purpose of journey" he put "Sorry".
+ [Nothing, thank you.]
- -> END

=== hall_roll ===
Three hundred years of Head Lamplighters, in gold. The last is ANSEL. Under it, in pencil and another hand: "{leader()}, in time."
-> END

=== hall_model ===
The valley in plaster, with three candles for the beacons. They light every part of it but the top of Hoarfell, where all the shadows end up.
Somebody has worn the paint off there, with a thumb.
-> END

=== hall_peg ===
Ansel's peg. His coat is gone, and his good pole. He has left his lunch, so he was upset.
-> END
