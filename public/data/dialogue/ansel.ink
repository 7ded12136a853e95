=== meet_ansel ===
{flag("ansel-met"): -> END}
An old man is sitting on the bottom stair, with a cold pole across his knees. He is not humming.
ansel: You've been trimming at a slant. I saw it from here. Good.
lamplighter: You let wolves into the wood, Ansel. There are children in Wickham.
ansel: I know. I thought that it would be grateful. Three hundred years we've swept the night up here, like dust under a bed.
ansel: I opened the door an inch, and it came down all together. What's left is up there, round the beacon, in one piece. It has antlers.
+ [You should have told someone.]
    ansel: I told Maud. But I told her the way that you tell people things when you'd like them not to hear.
+ [You were right about the stars.]
    ansel: Weren't they something? Being right is very little use, I find. It only makes you hurry.
- ansel: It has to be beaten before it can be anything else. After that, it's your beacon. I've had my turn at deciding.
~ set_flag("ansel-met")
{holds("mauds-letter"): -> ansel.letter}
ansel: Whatever you've left undone below, do it first. One doesn't come down from there the same day.
-> END

=== ansel ===
{
- not flag("ansel-met"): -> meet_ansel
- holds("mauds-letter"): -> letter
- flag("long-night-beaten"):
    ansel: Look how small it is, when it's had a run. Go on. The wick's dry.
- flag("letter-given"):
    ansel: Light the braziers, and keep lighting them. It can put out a flame, but it can't put out a habit.
- else:
    ansel: I don't suppose Maud sent any word? No. Well, she'd have to know first. Any lamp would take you to her.
}
-> END

= letter
lamplighter: Maud sent this. You're not to fold it into a spill.
~ take_item("mauds-letter")
He reads it twice. It is mostly crossings-out. What is left says: "You were right and I didn't listen. You are also an idiot. Come home. Wear socks."
~ set_flag("letter-given")
ansel: Socks. She's never said anything like that to me before.
He starts, very quietly, to hum.
-> END

=== night_wakes ===
At the top of the world, the sky has lain down round the beacon. It lifts its head.
stormcaller: That's the most beautiful thing that I've ever been about to be killed by.
ranger: It's not wicked. It's a penned animal. It'll fight until it's tired, and then it'll be an animal.
warden: I'm extremely frightened. Get behind me.
lamplighter: Braziers, everyone, and leave its cloak to me. Let's show it round.
-> END

=== high_lit ===
The wick takes. The flame stands up, small and polite, and waits to be told how big to be.
At the edge of its light, what is left of the night has tucked its legs under it. It is about the size of a calf.
{holds("mauds-letter"):
    lamplighter: Before I forget. Maud sent this.
    ~ take_item("mauds-letter")
    ~ set_flag("letter-given")
    Ansel reads it by the new flame, and blows his nose.
}
ansel: Turn it up, and everyone's safe, and in three hundred years somebody climbs up here again. Shutter it, and there'll be stars, and things under them.
- (deciding)
+ [Turn it up full. No more gloam.]
    ~ set_flag("ending-blaze")
    lamplighter: There are children in Wickham. I'm sorry, Ansel. Somebody cleverer can have the next go.
    warden: I'll sleep better. I wish that felt more like winning.
+ [Shutter it. Let the night come home.]
    ~ set_flag("ending-stars")
    lamplighter: It lives here too. We'll just have to walk people home.
    ranger: Listen. Down in the wood. That's a wolf, a real one. Isn't it horrible? Oh, I've missed it.
+ {flag("stars-charted") and flag("letter-given")} [Lit at dusk, out at midnight. Share it.]
    ~ set_flag("ending-shared")
    lamplighter: It's on the stones. One keeper to light them, and one to put them out. You've had the practice.
    ansel: Every night? With Maud? We'd have to agree on what time it was.
    stormcaller: I'll arrange for it to be clear.
* [What do the others think?]
    warden: Up. I'm sorry, but up. I've seen what's in it.
    ranger: Down. So have I.
    stormcaller: The old astronomers had a third way, I'm sure of it. It would take their ring of stones, and a family on speaking terms.
    -> deciding
- ~ end_game()
Far below, one by one, the windows of the valley turn to see what you have done.
-> END
