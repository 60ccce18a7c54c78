package io.roadcast.vehicle.model.idm;

/** The vehicles that cover one lane, or have claimed it, in order from its start to its end. */
final class LaneFile {

    private final LaneFiles files;

    /** Its part of the shared arrays. */
    int start;

    int size;

    LaneFile(LaneFiles files) {
        this.files = files;
    }

    int size() {
        return size;
    }

    Body body(int rank) {
        return files.bodies[start + rank];
    }

    /** From the lane's start. It lies beyond the end for one that is leaving, and before the start for a claim. */
    double frontM(int rank) {
        return files.frontsM[start + rank];
    }

    double backM(int rank) {
        return frontM(rank) - body(rank).lengthM();
    }

    /** Only for claims. */
    long ticket(int rank) {
        return files.tags[start + rank];
    }

    /** The rank of the first vehicle ahead of a place, or the size if there is none. */
    int firstAhead(double frontM, long id) {
        int rank = size;
        while (rank > 0 && files.isAhead(start + rank - 1, frontM, id)) {
            rank--;
        }
        return rank;
    }
}
