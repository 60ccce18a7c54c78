package io.roadcast.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Gives vehicles the numbers that protocols break ties and choose time slots by. */
public final class VehicleIds {

    /** The id of the first vehicle whose name is not a number. It is fixed, so adding a numbered one moves no id. */
    public static final long FIRST_NAMED_ID = 1_000_000_000_000_000L;

    private static final Pattern OWN_ID = Pattern.compile("0|[1-9][0-9]{0,14}");

    private VehicleIds() {}

    /**
     * The id for each of the distinct names. A plain integer below {@link #FIRST_NAMED_ID} is its own id; the others
     * count up from there in natural order, car2 before car10.
     */
    public static long[] of(List<String> names) {
        long[] ids = new long[names.size()];
        List<Integer> named = new ArrayList<>();
        for (int i = 0; i < ids.length; i++) {
            if (OWN_ID.matcher(names.get(i)).matches()) {
                ids[i] = Long.parseLong(names.get(i));
            } else {
                named.add(i);
            }
        }
        named.sort((first, second) -> compareNaturally(names.get(first), names.get(second)));
        for (int rank = 0; rank < named.size(); rank++) {
            ids[named.get(rank)] = FIRST_NAMED_ID + rank;
        }
        return ids;
    }

    private static int compareNaturally(String first, String second) {
        int i = 0;
        int j = 0;
        while (i < first.length() && j < second.length()) {
            int firstEnd = endOfDigits(first, i);
            int secondEnd = endOfDigits(second, j);
            boolean numbers = firstEnd > i && secondEnd > j;
            int order = numbers
                    ? compareNumbers(first.substring(i, firstEnd), second.substring(j, secondEnd))
                    : Character.compare(first.charAt(i), second.charAt(j));
            if (order != 0) {
                return order;
            }
            i = numbers ? firstEnd : i + 1;
            j = numbers ? secondEnd : j + 1;
        }
        int order = Integer.compare(first.length() - i, second.length() - j);
        return order != 0 ? order : first.compareTo(second);
    }

    /** Compares runs of digits of any length by value. */
    private static int compareNumbers(String first, String second) {
        int width = Math.max(first.length(), second.length());
        return ("0".repeat(width - first.length()) + first).compareTo("0".repeat(width - second.length()) + second);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
