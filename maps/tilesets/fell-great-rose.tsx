<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell-great-rose" tilewidth="16" tileheight="16" tilecount="121" columns="11">
 <image source="../../public/art/tiles/fell-great-rose.png" width="176" height="176"/>
</tileset>
