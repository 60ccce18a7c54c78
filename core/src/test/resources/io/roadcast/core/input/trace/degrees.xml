<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20 04:38:56 by Eclipse SUMO sumo Version 1.15.0
<configuration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/sumoConfiguration.xsd">

    <input>
        <net-file value="grid.net.xml"/>
        <route-files value="grid.rou.xml"/>
    </input>

    <output>
        <human-readable-time value="true"/>
        <fcd-output value="degrees.xml"/>
        <fcd-output.geo value="true"/>
    </output>

    <time>
        <begin value="3600"/>
        <end value="3614"/>
    </time>

    <processing>
        <time-to-teleport value="3"/>
    </processing>

    <report>
        <xml-validation value="never"/>
        <no-step-log value="true"/>
    </report>

</configuration>
-->

<fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/fcd_file.xsd">
    <timestep time="01:00:00">
        <vehicle id="blocker" x="11.554384" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="20.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.554831" y="48.140726" angle="90.00" type="DEFAULT_VEHTYPE" speed="8.00" pos="50.00" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:01">
        <vehicle id="blocker" x="11.554398" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="1.06" pos="21.06" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554222" y="48.139840" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="8.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.554957" y="48.140723" angle="90.00" type="DEFAULT_VEHTYPE" speed="9.36" pos="59.36" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:02">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.91" pos="21.97" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554254" y="48.139839" angle="90.00" type="DEFAULT_VEHTYPE" speed="2.35" pos="10.35" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555103" y="48.140720" angle="90.00" type="DEFAULT_VEHTYPE" speed="10.86" pos="70.22" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:03">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.02" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554293" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="2.89" pos="13.24" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555248" y="48.140717" angle="90.00" type="DEFAULT_VEHTYPE" speed="10.80" pos="81.02" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:04">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554304" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.82" pos="14.06" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555362" y="48.140714" angle="90.00" type="DEFAULT_VEHTYPE" speed="8.53" pos="89.55" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:05">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554308" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.29" pos="14.35" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555425" y="48.140693" angle="117.48" type="DEFAULT_VEHTYPE" speed="5.57" pos="5.52" lane=":B1_6_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:06">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554309" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.12" pos="14.47" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555435" y="48.140643" angle="174.07" type="DEFAULT_VEHTYPE" speed="5.72" pos="2.21" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:07">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554310" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.01" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555431" y="48.140569" angle="180.00" type="DEFAULT_VEHTYPE" speed="8.24" pos="10.45" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:08">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554310" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.01" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555426" y="48.140473" angle="180.00" type="DEFAULT_VEHTYPE" speed="10.58" pos="21.03" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:09">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.554310" y="48.139838" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555420" y="48.140359" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.72" pos="33.75" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="01:00:10">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.555579" y="48.139810" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.89" pos="5.00" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555415" y="48.140244" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.76" pos="46.51" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="11.556898" y="48.140669" angle="90.000000" speed="0.000000" pos="0.000000" edge="C1D1" slope="0.000000"/>
    </timestep>
    <timestep time="01:00:11">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.555765" y="48.139806" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.85" pos="18.85" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555409" y="48.140134" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.25" pos="58.76" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="11.556915" y="48.140668" angle="90.000000" speed="1.235779" pos="1.235779" edge="C1D1" slope="0.000000"/>
    </timestep>
    <timestep time="01:00:12">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.555938" y="48.139802" angle="90.00" type="DEFAULT_VEHTYPE" speed="12.89" pos="31.74" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555404" y="48.140028" angle="180.00" type="DEFAULT_VEHTYPE" speed="11.79" pos="70.55" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="11.556932" y="48.140668" angle="90.000000" speed="1.289468" pos="2.525247" edge="C1D1" slope="0.000000"/>
    </timestep>
    <timestep time="01:00:13">
        <vehicle id="blocker" x="11.554410" y="48.139836" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.556124" y="48.139798" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.86" pos="45.60" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="11.555399" y="48.139919" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.18" pos="82.73" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="11.556952" y="48.140668" angle="90.000000" speed="1.490072" pos="4.015319" edge="C1D1" slope="0.000000"/>
    </timestep>
</fcd-export>
