<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell-rose" tilewidth="16" tileheight="16" tilecount="49" columns="7">
 <image source="../../public/art/tiles/fell-rose.png" width="112" height="112"/>
</tileset>
