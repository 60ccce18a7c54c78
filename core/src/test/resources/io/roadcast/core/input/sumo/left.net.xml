<?xml version="1.0" encoding="UTF-8"?>
<!-- A T junction at 49 N, 11 E, as netconvert 1.15 writes it with left-hand traffic, a signal and no internal lanes. -->
<net version="1.9" junctionCornerDetail="5" lefthand="true" limitTurnSpeed="5.50">
    <location netOffset="-646134.67,-5429379.13" convBoundary="0.00,-0.00,292.55,115.01" origBoundary="10.998000,49.000000,11.002000,49.001000" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>
    <edge id="ce" from="c" to="e" name="Hauptstraße" priority="2">
        <lane id="ce_0" index="0" allow="pedestrian" speed="13.89" length="146.32" width="2.00" shape="151.36,8.19 292.43,11.91"/>
        <lane id="ce_1" index="1" disallow="pedestrian" speed="13.89" length="146.32" shape="151.43,5.59 292.50,9.31"/>
    </edge>
    <edge id="cn" from="c" to="n" priority="1">
        <lane id="cn_0" index="0" speed="8.33" length="147.45" shape="144.40,14.21 141.74,114.97"/>
    </edge>
    <edge id="cw" from="c" to="w" name="Hauptstraße" priority="2">
        <lane id="cw_0" index="0" speed="13.89" length="146.32" shape="141.12,2.12 0.04,-1.60"/>
    </edge>
    <edge id="ec" from="e" to="c" name="Hauptstraße" priority="2">
        <lane id="ec_0" index="0" speed="13.89" length="146.32" shape="292.59,6.11 151.51,2.39"/>
    </edge>
    <edge id="nc" from="n" to="c" priority="1">
        <lane id="nc_0" index="0" speed="8.33" length="147.45" shape="144.94,115.05 147.60,14.29"/>
    </edge>
    <edge id="wc" from="w" to="c" name="Hauptstraße" priority="2">
        <lane id="wc_0" index="0" allow="pedestrian" speed="13.89" length="146.32" width="2.00" shape="-0.19,7.40 140.88,11.11"/>
        <lane id="wc_1" index="1" disallow="pedestrian" speed="13.89" length="146.32" shape="-0.13,4.80 140.95,8.51"/>
        <lane id="wc_2" index="2" disallow="pedestrian" speed="13.89" length="146.32" shape="-0.04,1.60 141.03,5.32"/>
    </edge>
    <tlLogic id="c" type="static" programID="0" offset="0">
        <phase duration="42" state="GgrrGG"/>
        <phase duration="3"  state="yyrryy"/>
        <phase duration="42" state="rrGGGr"/>
        <phase duration="3"  state="rryyyr"/>
    </tlLogic>
    <junction id="c" type="traffic_light" x="146.27" y="3.85" incLanes="ec_0 nc_0 wc_0 wc_1 wc_2" intLanes="" shape="151.56,0.79 151.33,9.19 150.21,9.74 149.80,10.45 149.50,11.45 149.30,12.75 149.20,14.33 142.80,14.17 142.61,13.05 142.34,12.65 141.96,12.36 141.46,12.18 140.85,12.11 141.16,0.52">
        <request index="0" response="000000" foes="001000"/>
        <request index="1" response="110000" foes="111000"/>
        <request index="2" response="100000" foes="100000"/>
        <request index="3" response="100011" foes="100011"/>
        <request index="4" response="000000" foes="000010"/>
        <request index="5" response="000000" foes="001110"/>
    </junction>
    <junction id="e" type="dead_end" x="292.55" y="7.71" incLanes="ce_0 ce_1" intLanes="" shape="292.55,7.71 292.41,12.91 292.55,7.71"/>
    <junction id="n" type="dead_end" x="143.34" y="115.01" incLanes="cn_0" intLanes="" shape="143.34,115.01 140.14,114.92 143.34,115.01"/>
    <junction id="w" type="dead_end" x="0.00" y="-0.00" incLanes="cw_0" intLanes="" shape="0.00,-0.00 0.08,-3.20 0.00,-0.00"/>
    <connection from="ec" to="cw" fromLane="0" toLane="0" tl="c" linkIndex="0" dir="s" state="O"/>
    <connection from="ec" to="cn" fromLane="0" toLane="0" tl="c" linkIndex="1" dir="r" state="o"/>
    <connection from="nc" to="ce" fromLane="0" toLane="1" tl="c" linkIndex="2" dir="l" state="o"/>
    <connection from="nc" to="cw" fromLane="0" toLane="0" tl="c" linkIndex="3" dir="r" state="o"/>
    <connection from="wc" to="cn" fromLane="1" toLane="0" tl="c" linkIndex="4" dir="l" state="O"/>
    <connection from="wc" to="ce" fromLane="2" toLane="1" tl="c" linkIndex="5" dir="s" state="O"/>
</net>
