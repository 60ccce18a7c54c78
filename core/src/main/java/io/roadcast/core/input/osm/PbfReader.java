package io.roadcast.core.input.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads the blocks of a PBF file. It stands in for osmpbf's own stream reader, which takes a file that is cut short
 * for a complete one.
 */
final class PbfReader {

    // The format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOB_BYTES = 32 << 20;

    private static final Set<String> FEATURES =
            Set.of("OsmSchema-V0.6", "DenseNodes", "HistoricalInformation", "LocationsOnWays");

    private final OsmFile file;
    private final InputStream in;
    private int blockNumber;
    private long unpackedBytes;

    PbfReader(OsmFile file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    void read(OsmHandler handler) throws IOException {
        while (!atEnd()) {
            blockNumber++;
            try {
                readBlock(handler);
            } catch (InvalidProtocolBufferException | DataFormatException e) {
                throw damaged("its content cannot be decoded");
            } catch (PbfBlock.Malformed e) {
                throw damaged(String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean atEnd() throws IOException {
        in.mark(1);
        boolean atEnd = in.read() < 0;
        in.reset();
        return atEnd;
    }

    private void readBlock(OsmHandler handler) throws IOException, DataFormatException, PbfBlock.Malformed {
        int headerBytes = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
        BlobHeader header = BlobHeader.parseFrom(take(checkedSize(headerBytes, MAX_HEADER_BYTES)));
        byte[] blob = take(checkedSize(header.getDatasize(), MAX_BLOB_BYTES));
        // The format has readers skip blocks of other types.
        if (header.getType().equals("OSMHeader")) {
            requireKnownFeatures(HeaderBlock.parseFrom(unpack(Blob.parseFrom(blob))));
        } else if (header.getType().equals("OSMData")) {
            new PbfBlock(PrimitiveBlock.parseFrom(unpack(Blob.parseFrom(blob))), handler).read();
        }
    }

    private void requireKnownFeatures(HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!FEATURES.contains(feature)) {
                throw file.fault("this PBF file requires the feature '" + StringUtils.abbreviate(feature, 60)
                        + "', which is not supported");
            }
        }
    }

    private byte[] unpack(Blob blob) throws DataFormatException {
        byte[] content = switch (blob.getDataCase()) {
            case RAW -> blob.getRaw().toByteArray();
            case ZLIB_DATA -> inflate(blob.getZlibData(), checkedSize(blob.getRawSize(), MAX_BLOB_BYTES));
            case LZMA_DATA -> throw unsupportedCompression("LZMA");
            case OBSOLETE_BZIP2_DATA -> throw unsupportedCompression("bzip2");
            case LZ4_DATA -> throw unsupportedCompression("LZ4");
            case ZSTD_DATA -> throw unsupportedCompression("Zstandard");
            case DATA_NOT_SET -> throw damaged("it has no content");
        };
        unpackedBytes += content.length;
        file.requireWithinSizeLimit(unpackedBytes);
        return content;
    }

    private byte[] inflate(ByteString packed, int size) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed.asReadOnlyByteBuffer());
            byte[] content = new byte[size];
            // The second call reaches the checksum, and shows any content beyond the declared size.
            if (inflater.inflate(content) != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw damaged("it does not unpack to its declared " + size + " bytes");
            }
            return content;
        } finally {
            inflater.end();
        }
    }

    private int checkedSize(int bytes, int maxBytes) {
        if (bytes < 0 || bytes > maxBytes) {
            throw damaged("it declares " + bytes + " bytes where the format allows " + maxBytes);
        }
        return bytes;
    }

    private byte[] take(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw file.fault("the file is cut short in PBF block " + blockNumber + "; download or copy it again");
        }
        return bytes;
    }

    private BadInputException unsupportedCompression(String name) {
        return file.fault("this PBF file is compressed with " + name
                + ", expected zlib or none; `osmium cat IN -o OUT.osm.pbf` converts it");
    }

    private BadInputException damaged(String cause) {
        return file.fault("PBF block " + blockNumber + " is damaged: " + cause);
    }
}
