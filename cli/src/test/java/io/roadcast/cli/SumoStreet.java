package io.roadcast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The smallest SUMO scenario: street.sumocfg, with one street that runs east from 49 N, 11 E. */
public final class SumoStreet {

    static final String NETWORK = """
            <net version="1.9">
              <location netOffset="-646280.94,-5429382.98" projParameter="+proj=utm +zone=32 +ellps=WGS84"/>
              <edge id="e" from="a" to="b"><lane id="e_0" speed="14" length="600" shape="0,-1.6 600,-1.6"/></edge>
              <junction id="a" x="0" y="0"/>
              <junction id="b" x="600" y="0" incLanes="e_0"/>
            </net>
            """;

    private SumoStreet() {}

    public static void write(Path folder, int vehicles) throws IOException {
        Files.writeString(folder.resolve("street.net.xml"), NETWORK);
        Files.writeString(
                folder.resolve("street.rou.xml"),
                "<routes><flow id='f' from='e' to='e' period='1' departSpeed='max' number='" + vehicles
                        + "'/></routes>");
        Files.writeString(
                folder.resolve("street.sumocfg"),
                "<configuration><n value='street.net.xml'/><r value='street.rou.xml'/></configuration>");
    }
}
