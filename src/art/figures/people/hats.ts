import type { Layer } from './person.ts';

export const PEAKED_CAP: Layer = {
  top: -2,
  grids: `
    ....CKKKCC.... ...CKKKCC..... ....CKKKCC....
    ..CKKKCCCCCc.. .CKKKCCCCCC... ..CKKKCCCCCc..
    .CKKCCYyCCCCc. CKKCCCCCCCYy.. .CKKCCCCCCCCc.
    .CCCCCyoCCCcc. CCCCCCCCCcyo.. .CCCCCCCCCCcc.
    ..cccccccccc.. .cccccccccccx. .cCCCCCCCcccc.
    ..xxNNNNxxxx.. ..xxxxxxxxNNNx ..xxxxyoxxxx..`,
};

export const PLUMED_HELM: Layer = {
  top: -4,
  grids: `
    ......OR...... ...ROOR....... ......OR......
    .....OORr..... .RROORRR...... .....OORr.....
    ......Rr...... RRrr.rRr...... .....ORRr.....
    ....44yo33.... Rr..44yo3..... ....4ORRr3....
    ..3455yo3332.. r.345544333... ..3455RRr332..
    .34554yo33332. .34554433333.. .34554Rr33332.
    .34443yo33322. .344433333332. .34443r333322.
    .333333333222. .333333333222. .333333333222.
    .yYYyyyyyyooo. .oyyYYyyyyyyo. .yYYyyyyyyooo.
    .43zss43ssz32. .233343zsss3.. .343333333322.
    .43...43...32. .233343....3.. .233333332221.
    .33........22. .222333....... .322222222212.
    .32........22. .121232....... .233333322221.
    ..2........1.. ..1112........ ..1222221111..`,
};

export const HOOD: Layer = {
  top: -2,
  grids: `
    .......KC....5.. ...55........... ..5....KC.......
    .....CKKCCc.55.. ....55KKKC...... ..55.CKKCCc.....
    ....CKKKCCCc5R.. .CCKK5RCCCCC.... ..R5CKKKCCCc....
    ...CKKCCCCCcR... CKCCCCRCCCCCll.. ...RKKCCCCCCc...
    ..CKKCllllCCCc.. cc.cCCCCCCKKcc.. ..CKKCCKCCCCCc..
    ..CKClxxxxCCCc.. c.cCCCCCClxxH... ..CKCCCKcCCCCc..
    ..CClxHLLHxxCc.. ..cCCCCClxHLLH.. ..CCCCCKcCCCcc..
    .CClxHLH.HHhxCc. ..cCCCCClHLH.... .CCCCCCKcCCCccc.
    .CClHH.....HhCc. ..ccCCCClH...... .CCCCCCCcCCcccc.
    .CClh.......hCc. ..xcCCCClh...... .cCCCCCCxCccccx.
    ..cCl......xCc.. ...xccCCCl...... ..ccCCcCxccccx..
    ...cCl....xCc... ....xxccCC...... ...xxccxxccxx...`,
};

export const POINTED_HAT: Layer = {
  top: -5,
  grids: `
    ..........CCc..... .....cCC.......... .....CKC..........
    ........CKCccc.... ....ccCKCC........ ....CcCKCc........
    .......CKCCc.y.... ....y.cCKCC....... ....y.CKCCc.......
    .......KCCCc...... ......cKCCCc...... ......CKCCCc......
    ......CKCCCCc..... ......CKCCCc...... .....CKCCCCc......
    .....CKCCCCCcc.... .....CKCCCCCc..... .....CKCCCCcc.....
    .....yyyYIyooo.... .....oyyyyyYI..... .....yyyyyooo.....
    .CKKKCCCCCCCCCCCc. .cCKKKCCCCCCCCKKC. .CKKKCCCCCCCCCCCc.
    CKCCCCCCCCCCCCcccc cCCCCCCCCCCCCccccc CKCCCCCCCCCCCCcccc
    .cc............cc. .ccc.............. .ccCCCCCCCCcccccc.`,
};

export const FLOPPY_CAP: Layer = {
  top: -2,
  grids: `
    ....555554.... ...555554..... ....555554....
    ..5555555544.. .555555554.... ..4555555554..
    .5555555444443 45555555544... 45555555544443
    .4555544443443 443555444443.. 4434555444443.
    ..444444333.3. .3.444444333.. .3.444444333..`,
};

export const KERCHIEF: Layer = {
  top: -1,
  grids: `
    ....TUUTTT.TU. ....TUUTT..... ....TUUTTT....
    ..TUUTTTTTtTt. ..TUUTTTTTT... ..TUUTTTTTTt..
    .TUTTTTTTTTt.. .TUTTTTTTtt... .TUTTTTTTTTTt.
    .Ttt......ttt. TtTTTTtt...... .TTTTTTTTTttt.
    .............. Uttttt........ ..tttTUTtttt..
    .............. T.t........... .....TttT.....`,
};
