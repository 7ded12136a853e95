/** The buttons of a battle. */
export const COMMANDS: Record<string, string> = {
  'kindle set-lantern rewind threats log auto': `
    ......O....... ...yo......... .....IIIIi.... .............. ..00000000099. .....5544.....
    ..Y...OO...Y.. ..y..o........ .I.IIWiiiIii.. ..R...RR...R.. .0550000009789 ..54.5443.43..
    .....OOyO..... ...yo.....WI.. .IIWi.....iiB. ...R..Rr..R... .0000000009878 .555554444433.
    ...O.OyyO.O... ..yYo7....WI.. .IWW...Y...iB. .............. ..0777077799.. .455444444332.
    ...OOyYYyOO... .yYyoo7...WI.. .IWWI..Y....iB ....555554.... ..0000000099.. ..5443223432..
    ...OyYWWYyO... yYyyooo7..WI.. .......Y....iB ..555ORRr544.. ..0770777799.. 555432..243332
    .4.OyYWWYyO.2. .7OyyO6...WI.. .......Y....iB .555OW##Rr443. ..0000000099.. 54442....43322
    .444433333222. .7yWYy6.WWWIIi .......WYy..iB 5555R####r4443 ..0777707099.. 44432....43222
    ..3y32y22y11.. .7YWWY6..WIIi. .Ii.........iB .555RR##rr443. ..0000000099.. 434434..432221
    ...33222211... .7yYYy6...Ii.. .Ii........iB. ..444rrrq433.. ..0777000099.. ..4434443322..
    .....2211..... .yYyoo7....... ..Ii......iiB. ....444333.... 99999999909... .443333332222.
    ....3.21.2.... ..7766........ ...iiiiiiiBB.. .............. 788888887899.. .333232222211.
    ...32.21.21... lGGGGGGGGGGGgg .....BBBBB.... ...r..rr..r... .9999999988... ..32.3221.21..
    ..43..21..21.. .ggFggggFggFF. .............. .............. .............. .....2211.....`,
  'fast flee face fight film': `
    .............. .......9999887 .........Y.... WW5........WW5 ..............
    Y......Y...... .......9jjjjj7 .........YY... W543......WW43 33333333222222
    WY.....WY..... .......9jjjjj7 ....YYYYYYWY.. .5543....WW43. 35533553255252
    WYY....WYY.... ...W...9jjjjj7 ..YYWWYYYYYYy. ..5543..WW43.. 33333333222222
    WYYY...WYYY... ..WW...9jjjjj7 .YWYyooooyyy.. ...554.WW43... 3nbbbbbbbbbnn2
    WYYYy..WYYYy.. .WWW...8jjjjj7 .YYo.....yo... ....5.WW43.... 3bbbbWWbbbbbn2
    YYYyyy.YYYyyy. WWWWWWWWWWIjj7 YWy......o.... .....WW43..... 3bbbbWWWWbbbn2
    YYyyyooYYyyyoo IIIIIIIIIIijj7 YYo........... .Y..WW43.4..y. 3bbbbWWWW5bbn2
    Yyyyoo.Yyyyoo. .iII...8jjjjj7 YYo...0009.... .yyWW43.543yo. 2bbbbW554bbbn1
    Yyyoo..Yyyoo.. ..iI...8jjjjj7 Yyo..000009... ..yy43...4yo.. 2bbbb54bbbbnn1
    yyoo...yyoo... ...i...8jjjjj6 Yyo..000#0#... ..8yo....yo7.. 22222222111111
    yoo....yoo.... .......8JJJJJ6 yoo..900099... .876oo..yo877. 25522552155151
    oo.....oo..... .......8kkkkk6 ......9998.... yY6........8yo 22222222111111
    o......o...... .......7777666 .............. yo..........o7 ..............`,
};
