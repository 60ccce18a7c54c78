package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static io.roadcast.core.input.osm.Fixtures.osm;
import static io.roadcast.core.input.osm.Fixtures.street;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseInfo;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.Info;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.StringTable;
import crosby.binary.Osmformat.Way;
import io.roadcast.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PbfFilesTest {

    private static final int HIGHWAY = 1;
    private static final int RESIDENTIAL = 2;
    private static final int TRAFFIC_SIGNALS = 3;
    private static final int TYPE = 4;
    private static final int MULTIPOLYGON = 5;
    private static final int BUILDING = 6;

    private static final String SIGNAL = "<tag k='highway' v='traffic_signals'/>";
    private static final String XML = osm(
            "<node id='-1' lat='-33.9' lon='18.4'/>",
            "<node id='2' lat='-33.901' lon='18.401'>" + SIGNAL + "</node>",
            "<node id='3' lat='-33.901' lon='18.402'/>",
            street(7, -1, 2, 3));

    @TempDir
    Path folder;

    private static Way.Builder way() {
        return Way.newBuilder().setId(7).addKeys(HIGHWAY).addVals(RESIDENTIAL).addAllRefs(List.of(-1L, 3L, 1L));
    }

    private static DenseNodes.Builder denseNodes() {
        return DenseNodes.newBuilder()
                .addAllId(List.of(-1L, 3L, 1L))
                .addAllLat(List.of(-339_000_000L, -10_000L, 0L))
                .addAllLon(List.of(184_000_000L, 10_000L, 10_000L))
                .addAllKeysVals(List.of(0, HIGHWAY, TRAFFIC_SIGNALS, 0, 0));
    }

    private static PrimitiveGroup.Builder group() {
        return PrimitiveGroup.newBuilder();
    }

    private static PrimitiveBlock.Builder block(PrimitiveGroup.Builder group) {
        List<ByteString> strings = Stream.of(
                        "", "highway", "residential", "traffic_signals", "type", "multipolygon", "building")
                .map(ByteString::copyFromUtf8)
                .toList();
        return PrimitiveBlock.newBuilder()
                .setStringtable(StringTable.newBuilder().addAllS(strings))
                .addPrimitivegroup(group);
    }

    private static Blob.Builder zlib(PrimitiveBlock.Builder block) {
        byte[] content = block.build().toByteArray();
        byte[] packed = new byte[content.length + 100];
        Deflater deflater = new Deflater();
        deflater.setInput(content);
        deflater.finish();
        int length = deflater.deflate(packed);
        deflater.end();
        return Blob.newBuilder().setRawSize(content.length).setZlibData(ByteString.copyFrom(packed, 0, length));
    }

    private static ByteString framed(String type, Blob.Builder blob) {
        ByteString content = blob.build().toByteString();
        ByteString header = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(content.size())
                .build()
                .toByteString();
        return ByteString.copyFrom(ByteBuffer.allocate(4).putInt(header.size()).array())
                .concat(header)
                .concat(content);
    }

    private static ByteString header(String feature) {
        HeaderBlock header = HeaderBlock.newBuilder()
                .addRequiredFeatures("OsmSchema-V0.6")
                .addRequiredFeatures(feature)
                .build();
        return framed("OSMHeader", Blob.newBuilder().setRaw(header.toByteString()));
    }

    private static ByteString pbf(PrimitiveBlock.Builder... blocks) {
        return Arrays.stream(blocks)
                .map(block -> framed("OSMData", zlib(block)))
                .reduce(header("DenseNodes"), ByteString::concat);
    }

    private static ByteString town() {
        return pbf(block(group().setDense(denseNodes())), block(group().addWays(way())));
    }

    private void assertEqualsXml(ByteString pbf, String xml) {
        assertThat(contentOf(Fixtures.read(folder, pbf.toByteArray())))
                .isEqualTo(contentOf(Fixtures.read(folder, xml)));
    }

    private void assertRefused(ByteString pbf, String message) {
        assertThatThrownBy(() -> Fixtures.read(folder, pbf.toByteArray()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("town.map: ")
                .hasMessageContaining(message);
    }

    @Test
    void denseNodesEqualTheirXml() {
        assertEqualsXml(town(), XML);
    }

    @Test
    void plainNodesAfterTheirWayWithGranularityAndOffsetsEqualTheirXml() {
        PrimitiveGroup.Builder nodes = group().addNodes(
                        Node.newBuilder().setId(-1).setLat(100).setLon(400))
                .addNodes(Node.newBuilder()
                        .setId(2)
                        .setLat(99)
                        .setLon(401)
                        .addKeys(HIGHWAY)
                        .addVals(TRAFFIC_SIGNALS))
                .addNodes(Node.newBuilder().setId(3).setLat(99).setLon(402));
        PrimitiveBlock.Builder coarse = block(nodes)
                .setGranularity(1_000_000)
                .setLatOffset(-34_000_000_000L)
                .setLonOffset(18_000_000_000L);

        assertEqualsXml(pbf(block(group().addWays(way())), coarse), XML);
    }

    @Test
    void locationsOnWaysStandInForNodesUnlessMarkedUnknown() {
        Way.Builder way = way().addAllLat(denseNodes().getLatList())
                .addAllLon(denseNodes().getLonList())
                .addRefs(1)
                .addLat(Integer.MAX_VALUE + 339_010_000L)
                .addLon(Integer.MAX_VALUE - 184_020_000L);

        assertEqualsXml(pbf(block(group().addWays(way))), XML.replace(SIGNAL, ""));
    }

    @Test
    void aHistoryFileGivesItsNewestState() {
        DenseNodes.Builder deletedNode = DenseNodes.newBuilder()
                .addId(3)
                .addLat(0)
                .addLon(0)
                .setDenseinfo(DenseInfo.newBuilder().addVersion(2).addVisible(false));
        PrimitiveGroup.Builder deletedWay = group().addWays(
                        way().setId(8).setInfo(Info.newBuilder().setVersion(1)))
                .addWays(Way.newBuilder()
                        .setId(8)
                        .setInfo(Info.newBuilder().setVersion(2).setVisible(false)));

        assertEqualsXml(
                town().concat(pbf(block(group().setDense(deletedNode)), block(deletedWay))),
                XML.replace("<nd ref='3'/>", ""));
    }

    @Test
    void aMultipolygonIsJoinedFromItsWays() {
        Relation.Builder relation = Relation.newBuilder()
                .setId(1)
                .addAllKeys(List.of(TYPE, BUILDING))
                .addAllVals(List.of(MULTIPOLYGON, RESIDENTIAL))
                .addAllMemids(List.of(7L, -5L, 6L))
                .addAllTypes(List.of(Relation.MemberType.WAY, Relation.MemberType.NODE, Relation.MemberType.WAY))
                .addAllRolesSid(List.of(0, 0, 0));
        Way.Builder closing = Way.newBuilder().setId(8).addAllRefs(List.of(-1L, 4L));
        ByteString content = town().concat(pbf(block(group().addWays(closing)), block(group().addRelations(relation))));

        ImportedMap map = OsmImporter.readWithBuildings(Fixtures.write(folder, content.toByteArray()));

        assertThat(map.buildings().count()).isEqualTo(1);
    }

    @Test
    void aBlockOfAnUnknownTypeIsSkipped() {
        assertEqualsXml(town().concat(framed("Index", Blob.newBuilder())), XML);
    }

    @Test
    void aFileCutAnywhereInItsLastBlockIsRefused() {
        ByteString last = framed("OSMData", zlib(block(group().addWays(way().setId(8)))));

        for (int kept = 1; kept < last.size(); kept++) {
            assertRefused(town().concat(last.substring(0, kept)), "cut short in PBF block 4");
        }
    }

    @Test
    void whatIsNotSupportedIsNamed() {
        assertRefused(header("Teleports"), "requires the feature 'Teleports'");
        assertRefused(
                town().concat(framed("OSMData", Blob.newBuilder().setZstdData(ByteString.EMPTY))),
                "compressed with Zstandard");
    }

    @Test
    void sizesAreCheckedBeforeTheyAreTrusted() {
        Blob.Builder blob = zlib(block(group().addWays(way())));

        assertRefused(town().concat(ByteString.copyFrom(new byte[] {1, 0, 0, 0})), "the format allows 65536");
        assertRefused(town().concat(framed("OSMData", blob.setRawSize(1 << 30))), "the format allows 33554432");
        assertRefused(town().concat(framed("OSMData", blob.setRawSize(5))), "its declared 5 bytes");
    }

    @Test
    void columnsThatDoNotMatchAreRefused() {
        assertRefused(pbf(block(group().setDense(denseNodes().addId(1)))), "ids and coordinates do not match");
        assertRefused(pbf(block(group().addWays(way().addKeys(HIGHWAY)))), "keys and values do not match");
        assertRefused(pbf(block(group().addWays(way().setVals(0, 99)))), "not in its string table");
    }

    @Test
    void aDamagedByteNeverGivesAnotherNetworkOrACrash() {
        List<String> expected = contentOf(Fixtures.read(folder, XML));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = town().toByteArray();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));

            Throwable refusal = catchThrowable(
                    () -> assertThat(contentOf(Fixtures.read(folder, bytes))).isEqualTo(expected));

            assertThat(refusal == null || refusal instanceof BadInputException)
                    .as("trial %d gives %s", trial, refusal)
                    .isTrue();
        }
    }
}
