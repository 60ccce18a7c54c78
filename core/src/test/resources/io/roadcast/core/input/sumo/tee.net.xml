<?xml version="1.0" encoding="UTF-8"?>
<!-- A T junction at 49 N, 11 E, as netconvert 1.15 writes it with pavements and walking areas. -->
<net version="1.9" junctionCornerDetail="5" walkingareas="true" limitTurnSpeed="5.50">
    <location netOffset="-646134.67,-5429379.13" convBoundary="0.00,0.00,292.55,115.01" origBoundary="10.998000,49.000000,11.002000,49.001000" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>
    <edge id=":c_0" function="internal">
        <lane id=":c_0_0" index="0" speed="6.51" length="9.03" shape="153.43,5.64 150.97,5.93 149.19,6.93 148.10,8.65 147.68,11.09"/>
    </edge>
    <edge id=":c_1" function="internal">
        <lane id=":c_1_0" index="0" speed="13.89" length="14.40" shape="153.43,5.64 139.03,5.26"/>
    </edge>
    <edge id=":c_2" function="internal">
        <lane id=":c_2_0" index="0" disallow="pedestrian" speed="13.89" length="14.86" shape="139.20,-1.13 143.51,-0.52 146.36,0.65 149.20,1.83 153.51,2.44"/>
    </edge>
    <edge id=":c_3" function="internal">
        <lane id=":c_3_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="139.12,2.06 142.95,2.72 143.10,2.81"/>
    </edge>
    <edge id=":c_6" function="internal">
        <lane id=":c_6_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="143.10,2.81 145.66,4.44 147.23,7.23 147.68,11.09"/>
    </edge>
    <edge id=":c_4" function="internal">
        <lane id=":c_4_0" index="0" speed="6.51" length="9.03" shape="144.48,11.01 144.20,8.55 143.19,6.77 141.47,5.68 139.03,5.26"/>
    </edge>
    <edge id=":c_5" function="internal">
        <lane id=":c_5_0" index="0" disallow="pedestrian" speed="8.00" length="14.19" shape="144.48,11.01 145.13,7.17 146.86,4.47 149.65,2.89 153.51,2.44"/>
    </edge>
    <edge id=":c_w0" function="walkingarea">
        <lane id=":c_w0_0" index="0" allow="pedestrian" speed="1.00" length="9.05" width="3.20" shape="139.08,3.66 138.99,6.86 142.88,10.97 146.08,11.05 149.28,11.13 153.39,7.24 153.47,4.04"/>
    </edge>
    <edge id=":c_w1" function="walkingarea">
        <lane id=":c_w1_0" index="0" allow="pedestrian" speed="1.00" length="14.75" width="2.00" shape="153.55,0.84 153.61,-1.16 150.50,-1.47 148.26,-2.13 146.45,-2.94 144.65,-3.76 142.40,-4.41 139.30,-4.73 139.24,-2.73 142.35,-2.42 144.59,-1.76 146.40,-0.95 148.21,-0.13 150.45,0.52"/>
    </edge>
    <edge id=":e_w0" function="walkingarea">
        <lane id=":e_w0_0" index="0" allow="pedestrian" speed="1.00" length="5.80" width="3.20" shape="292.55,7.71 292.46,10.91 292.68,2.51 292.63,4.51"/>
    </edge>
    <edge id=":n_w0" function="walkingarea">
        <lane id=":n_w0_0" index="0" allow="pedestrian" speed="1.00" length="3.20" width="3.20" shape="143.34,115.01 140.14,114.92 146.54,115.09 143.34,115.01"/>
    </edge>
    <edge id=":w_w0" function="walkingarea">
        <lane id=":w_w0_0" index="0" allow="pedestrian" speed="1.00" length="9.00" width="3.20" shape="0.17,-6.40 0.22,-8.40 -0.08,3.20 0.00,0.00"/>
    </edge>
    <edge id="ce" from="c" to="e" name="Hauptstraße" priority="2">
        <lane id="ce_0" index="0" allow="pedestrian" speed="13.89" length="139.12" width="2.00" shape="153.58,-0.16 292.66,3.51"/>
        <lane id="ce_1" index="1" disallow="pedestrian" speed="13.89" length="139.12" shape="153.51,2.44 292.59,6.11"/>
    </edge>
    <edge id="cn" from="c" to="n" priority="1">
        <lane id="cn_0" index="0" speed="8.33" length="103.99" shape="147.68,11.09 144.94,115.05"/>
    </edge>
    <edge id="cw" from="c" to="w" name="Hauptstraße" priority="2">
        <lane id="cw_0" index="0" speed="13.89" length="139.12" shape="139.03,5.26 -0.04,1.60"/>
    </edge>
    <edge id="ec" from="e" to="c" name="Hauptstraße" priority="2">
        <lane id="ec_0" index="0" speed="13.89" length="139.12" shape="292.50,9.31 153.43,5.64"/>
    </edge>
    <edge id="nc" from="n" to="c" priority="1">
        <lane id="nc_0" index="0" speed="8.33" length="103.99" shape="141.74,114.97 144.48,11.01"/>
    </edge>
    <edge id="wc" from="w" to="c" name="Hauptstraße" priority="2">
        <lane id="wc_0" index="0" allow="pedestrian" speed="13.89" length="139.12" width="2.00" shape="0.19,-7.40 139.27,-3.73"/>
        <lane id="wc_1" index="1" disallow="pedestrian" speed="13.89" length="139.12" shape="0.13,-4.80 139.20,-1.13"/>
        <lane id="wc_2" index="2" disallow="pedestrian" speed="13.89" length="139.12" shape="0.04,-1.60 139.12,2.06"/>
    </edge>
    <junction id="c" type="priority" x="146.27" y="3.85" incLanes="ec_0 wc_0 wc_1 wc_2 nc_0" intLanes=":c_0_0 :c_1_0 :c_2_0 :c_6_0 :c_4_0 :c_5_0" shape="153.39,7.24 153.61,-1.16 150.50,-1.47 148.26,-2.13 144.65,-3.76 142.40,-4.41 139.30,-4.73 138.99,6.86 141.20,7.37 141.96,7.94 142.50,8.73 142.81,9.74 142.88,10.97 149.28,11.13 149.78,8.93 150.36,8.16 151.15,7.63 152.16,7.32">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="1"/>
        <request index="4" response="000010" foes="000010" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="e" type="dead_end" x="292.55" y="7.71" incLanes="ce_0 ce_1" intLanes="" shape="292.55,7.71 292.68,2.51 292.55,7.71"/>
    <junction id="n" type="dead_end" x="143.34" y="115.01" incLanes="cn_0" intLanes="" shape="143.34,115.01 146.54,115.09 143.34,115.01"/>
    <junction id="w" type="dead_end" x="0.00" y="0.00" incLanes="cw_0" intLanes="" shape="0.00,0.00 -0.08,3.20 0.00,0.00"/>
    <junction id=":c_6_0" type="internal" x="143.10" y="2.81" incLanes=":c_3_0 ec_0" intLanes=":c_0_0 :c_1_0 :c_5_0"/>
    <connection from="ec" to="cn" fromLane="0" toLane="0" via=":c_0_0" dir="r" state="M"/>
    <connection from="ec" to="cw" fromLane="0" toLane="0" via=":c_1_0" dir="s" state="M"/>
    <connection from="nc" to="cw" fromLane="0" toLane="0" via=":c_4_0" dir="r" state="m"/>
    <connection from="nc" to="ce" fromLane="0" toLane="1" via=":c_5_0" dir="l" state="m"/>
    <connection from="wc" to="ce" fromLane="1" toLane="1" via=":c_2_0" dir="s" state="M"/>
    <connection from="wc" to="cn" fromLane="2" toLane="0" via=":c_3_0" dir="l" state="m"/>
    <connection from=":c_0" to="cn" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":c_1" to="cw" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":c_2" to="ce" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":c_3" to="cn" fromLane="0" toLane="0" via=":c_6_0" dir="l" state="m"/>
    <connection from=":c_6" to="cn" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":c_4" to="cw" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":c_5" to="ce" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":c_w0" to="cw" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":c_w0" to="cn" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="nc" to=":c_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ec" to=":c_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":c_w1" to="ce" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="wc" to=":c_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":e_w0" to="ec" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ce" to=":e_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n_w0" to="nc" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="cn" to=":n_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":w_w0" to="wc" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="cw" to=":w_w0" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
