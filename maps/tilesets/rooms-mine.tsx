<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="rooms-mine" tilewidth="16" tileheight="16" tilecount="7" columns="7">
 <image source="../../public/art/tiles/rooms-mine.png" width="112" height="16"/>
 <tile id="6">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Rails" type="edge" tile="0">
   <wangcolor name="Rails" color="#b4bbc4" tile="0" probability="1"/>
   <wangtile tileid="0" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="1" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="2" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="3" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="4" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="5" wangid="0,0,1,0,1,0,0,0"/>
  </wangset>
 </wangsets>
</tileset>
