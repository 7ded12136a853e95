=== notice_board ===
{not check("with-sorrel"):
    ODD JOBS, for parties of three or more. "Two and a Pip does not count."
    -> END
}
{flag("job-cart") and flag("job-ford") and flag("job-fold") and flag("job-meadow") and flag("job-watch"):
    Nothing is left but pins, and a note in Maud's hand: "That will do. Thank you."
    -> END
}
~ set_flag("jobs-read")
ODD JOBS on Watch Hill, where it is always later than you think. The easiest are at the top.
+ [Leave them for now.]
+ {not flag("job-cart")} [Wanted: company for a carter.]
    "Wheel off, oil everywhere, wolves taking an interest. Keep them off me. Mind your sparks, or else aim them. Corin."
    ranger: How did he get back here to pin it up?
    ~ fight("oil-cart")
+ {not flag("job-ford")} [Wanted: two pairs of wet boots.]
    "Somebody must touch the waystone over the ford each year, or it stops being ours. Two of you, so that there is a witness. Maud."
    ranger: It says touch. It doesn't say fight everything on the way.
    ~ fight("ford-crossing")
+ {not flag("job-fold")} [Wanted: a light for the sheep.]
    "The flock won't come in until all four braziers burn at once. I light them, the moths eat them. Tobin."
    lamplighter: Moths first, then. Or be quicker than a moth.
    ~ fight("moth-fold")
+ {not flag("job-meadow")} [Wanted: one mushroom.]
    "Large mushroom seen in the dry meadow. Would do for a week of suppers. Nothing else about. Hesper."
    warden: It's the "nothing else about" that I don't care for.
    ~ fight("mushroom-ring")
+ {not flag("job-watch")} [Wanted: a night watch.]
    "Hold the old tower until the moon is up. Good view, stout wall, long drop. The last watch left in a hurry, so there may be sandwiches."
    warden: A long drop. I can work with that.
    ~ fight("last-watch")
- -> END
