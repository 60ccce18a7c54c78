<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20 04:38:56 by Eclipse SUMO sumo Version 1.15.0
<configuration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/sumoConfiguration.xsd">

    <input>
        <net-file value="grid.net.xml"/>
        <route-files value="grid.rou.xml"/>
    </input>

    <output>
        <fcd-output value="metres.xml"/>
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
    <timestep time="3600.00">
        <vehicle id="blocker" x="23.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="20.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="53.20" y="98.40" angle="90.00" type="DEFAULT_VEHTYPE" speed="8.00" pos="50.00" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="3601.00">
        <vehicle id="blocker" x="24.26" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="1.06" pos="21.06" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="11.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="8.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="62.56" y="98.40" angle="90.00" type="DEFAULT_VEHTYPE" speed="9.36" pos="59.36" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="3602.00">
        <vehicle id="blocker" x="25.17" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.91" pos="21.97" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="13.55" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="2.35" pos="10.35" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="73.42" y="98.40" angle="90.00" type="DEFAULT_VEHTYPE" speed="10.86" pos="70.22" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="3603.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.02" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="16.44" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="2.89" pos="13.24" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="84.22" y="98.40" angle="90.00" type="DEFAULT_VEHTYPE" speed="10.80" pos="81.02" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="3604.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.26" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.82" pos="14.06" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="92.75" y="98.40" angle="90.00" type="DEFAULT_VEHTYPE" speed="8.53" pos="89.55" lane="A1B1_0" slope="0.00"/>
    </timestep>
    <timestep time="3605.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.55" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.29" pos="14.35" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="97.52" y="96.14" angle="117.48" type="DEFAULT_VEHTYPE" speed="5.57" pos="5.52" lane=":B1_6_0" slope="0.00"/>
    </timestep>
    <timestep time="3606.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.67" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.12" pos="14.47" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="90.59" angle="174.07" type="DEFAULT_VEHTYPE" speed="5.72" pos="2.21" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="3607.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.69" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.01" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="82.35" angle="180.00" type="DEFAULT_VEHTYPE" speed="8.24" pos="10.45" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="3608.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.69" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.01" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="71.77" angle="180.00" type="DEFAULT_VEHTYPE" speed="10.58" pos="21.03" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="3609.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="17.69" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="14.49" lane="A0B0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="59.05" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.72" pos="33.75" lane="B1B0_0" slope="0.00"/>
    </timestep>
    <timestep time="3610.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="112.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.89" pos="5.00" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="46.29" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.76" pos="46.51" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="207.20" y="97.12" angle="90.00" speed="0.00" pos="0.00" edge="C1D1" slope="0.00"/>
    </timestep>
    <timestep time="3611.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="126.05" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.85" pos="18.85" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="34.04" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.25" pos="58.76" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="208.44" y="97.12" angle="90.00" speed="1.24" pos="1.24" edge="C1D1" slope="0.00"/>
    </timestep>
    <timestep time="3612.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="138.94" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="12.89" pos="31.74" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="22.25" angle="180.00" type="DEFAULT_VEHTYPE" speed="11.79" pos="70.55" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="209.73" y="97.12" angle="90.00" speed="1.29" pos="2.53" edge="C1D1" slope="0.00"/>
    </timestep>
    <timestep time="3613.00">
        <vehicle id="blocker" x="25.20" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00" pos="22.00" lane="A0B0_0" slope="0.00"/>
        <vehicle id="stuck" x="152.80" y="-1.60" angle="90.00" type="DEFAULT_VEHTYPE" speed="13.86" pos="45.60" lane="B0C0_0" slope="0.00"/>
        <vehicle id="turner" x="98.40" y="10.07" angle="180.00" type="DEFAULT_VEHTYPE" speed="12.18" pos="82.73" lane="B1B0_0" slope="0.00"/>
        <person id="walker" x="211.22" y="97.12" angle="90.00" speed="1.49" pos="4.02" edge="C1D1" slope="0.00"/>
    </timestep>
</fcd-export>
