=== fell_arrival ===
Above the last tree, the dark hangs on the mountain like a coat on a hook.
warden: I said I wasn't afraid of the dark. I'd like that crossed out.
lamplighter: You came anyway.
warden: Well, you've got the lantern.
-> END

=== tam ===
{stage("strays"):
- "": -> offer
- "tell":
    tam: All three! They came in like it was their idea.
    ~ set_flag("goats-told")
    tam: This was in Parsley. It's been washed.
- "done":
    tam: I count them every hour now. Sometimes I get five, and then I go indoors.
- else:
    tam: Just go up and say hello. They'll be so offended they'll come home.
}
-> END

= offer
tam: I had four goats. I've got Rosemary. Parsley, Sage and Thyme went off when the big dark came by.
+ [We'll send them down.]
    ~ set_flag("goats-asked")
    tam: Parsley'll be somewhere dangerous, Sage'll be somewhere secret, and Thyme'll be up at the tarn, posing.
+ [We have a mountain to climb.]
    tam: So had they.
- -> END

=== parsley ===
Parsley is eating the web that she was wrapped in. She finishes it, and goes home.
~ set_flag("parsley-home")
-> END

=== sage ===
Sage had come here to get away from people like you. She leaves, pointedly, downhill.
~ set_flag("sage-home")
-> END

=== thyme ===
Thyme is admiring her reflection. You spoil it, and she sets off to tell Tam.
~ set_flag("thyme-home")
ranger: There's a print beside hers. Wolf. A real one, with feet!
-> END

=== greta ===
{not flag("greta-met"):
    greta: Shut the door. You're after the old man. He stopped one night, mended my lamp, and cried a bit.
    greta: He meant to let the night down slowly, a beacon at a time. It came all at once, like snow off a roof.
    greta: He's at the observatory, north over the tarn. This is the last shop before the sky, so think about that.
    ~ set_flag("greta-met")
- else:
    greta: Still alive. Shut the door.
}
+ [What do you have?]
    ~ trade("greta")
+ [What's up there?]
    greta: {&Rams. Don't stand with a drop behind you. Stand with a drop behind them.|Rimelings. They freeze whatever's wet, so stay dry, or get them wet first.|Shades. They cut twice as deep where there's no light. Keep that lantern in the middle of you.}
+ [Just thawing.]
- -> END

=== hut_book ===
The visitors' book. The last entry: "Ansel, of Wickham. Comfortable bed. I have made a terrible mistake. Good soup."
-> END

=== holt ===
{stopping:
- holt: I cut ice. It's a good trade. The stock comes back by itself, and the mistakes melt.
    holt: Something's been cutting it back, lately. If your stormcaller can do frost, open water's as good as a floor.
- holt: The lady in the dome has a telescope as long as a barn. Forty years she's been looking at a nice even blue.
- holt: I've lived next to that dark all my life. It wasn't wicked when I was a boy. It was only crowded.
}
-> END

=== star_stone ===
{
- flag("stars-charted"):
    Twelve stones, each with a hole in it. You know now what the holes are for.
- stage("seeing-stars") != "ring":
    Twelve stones, each with a hole in it, pointing at nothing in particular.
- not check("clear-night"):
    The holes show only sky. This wants a clear night: you could rest at the lamp until there is one.
- not flag("parliament-beaten"):
    There is an owl in the way. There are several.
- else:
    You put your eye to each stone in turn, and in each there is one star, exactly.
    stormcaller: They built this before the beacons. They liked the night. They only wanted it to go home at a reasonable hour.
    ~ set_flag("stars-charted")
    On the last stone is a rule, worn almost flat: "Lit at dusk. Out at midnight."
}
-> END

=== vesper ===
{not flag("vesper-met"):
    vesper: Are you shadows? Say something a shadow wouldn't.
    warden: Is there anything to eat?
    vesper: Thank goodness. Your friend is through the hall of mirrors. Light the great lamp, and turn the beam onto the lens.
    vesper: And mind my watchers. I built them to keep out the dark, and they've decided it's inside people.
    ~ set_flag("vesper-met")
}
{stage("seeing-stars"):
- "": -> offer
- "ring":
    vesper: The ring of stones, by the tarn, on a clear night. I'd go myself, but there's so much outside out there.
- "tell":
    ~ take_item("star-chart")
    vesper: Twelve stars, and a timetable! "Out at midnight." Then somebody overslept, once, and it became a tradition.
    ~ set_flag("stars-told")
    vesper: Take this. And remember that rule when you get to the top. It would need two keepers, who were speaking.
- else:
    vesper: I've named one after each of you. Bram's is the one that looks nervous.
}
-> END

= offer
vesper: There's one more thing. The old astronomers left a blank chart, and a ring of stones by the tarn. I think it's a message.
+ [We'll fill it in.]
    ~ set_flag("stars-asked")
    ~ give_item("star-chart")
    vesper: It has to be a clear night. Use a pencil. Stars move.
+ [After the beacon, perhaps.]
    vesper: After the beacon there won't be any stars. That's rather my point.
- -> END

=== mirror_rule ===
"Light the lamp, and follow the beam. Where it goes astray, turn that mirror." Below, in another ink: "The second is geared to the third. Sorry."
-> END
