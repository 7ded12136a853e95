// A knot is a conversation. people.json and the maps say which one to play.
// A line that starts with a person's or a hero's id is spoken by them.

=== nan ===
{flag("lamp-lit"): -> thanks}
{flag("asked"): -> reminder}
nan: {leader()}, the lamp at the old arch is out, and the carrier is due tonight.
~ set_flag("asked")
* [We'll light it.]
    nan: Good. There's a charm in the chest by the pond. Take it.
* [Why is it out?]
    nan: Wolves, I expect. Take the charm from the chest by the pond, and ask them.
- -> END

= reminder
nan: East along the path. {holds("charm"): The charm suits you.|And don't forget the chest.}
-> END

= thanks
nan: I can see it from here. Come in, the kettle's on.
~ set_flag("thanked")
~ end_game()
-> END

=== lamp_lit ===
The wick catches, and the arch turns gold.
guard: That's the road safe. Let's tell Nan.
-> END
