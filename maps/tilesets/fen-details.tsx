<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fen-details" tilewidth="16" tileheight="16" tilecount="48" columns="8">
 <image source="../../public/art/tiles/fen-details.png" width="128" height="96"/>
</tileset>
