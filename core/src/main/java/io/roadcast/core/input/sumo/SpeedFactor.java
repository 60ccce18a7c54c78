package io.roadcast.core.input.sumo;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** An even spread of drivers' speed factors, with the mean and the variance of SUMO's cut-off normal distribution. */
record SpeedFactor(double mean, double spread) {

    static final double LEAST = 0.01;
    static final double MOST = 20;

    private static final Pattern NORMAL = Pattern.compile("normc?\\s*\\((.*)\\)");
    private static final double USUAL_LOW = 0.2;
    private static final double USUAL_HIGH = 2;
    private static final int SLICES = 400;
    private static final int TAIL_DEVIATIONS = 6;

    static SpeedFactor of(Element type, double usualDeviation) {
        String text = type.keyword("speedFactor", "1");
        Matcher normal = NORMAL.matcher(text);
        double[] given = normal.matches()
                ? Arrays.stream(StringUtils.split(normal.group(1), ','))
                        .mapToDouble(Element::parse)
                        .toArray()
                : new double[] {Element.parse(text)};
        boolean sound =
                given.length >= 1 && given.length <= 4 && Arrays.stream(given).allMatch(Double::isFinite);
        if (!sound || given[0] < LEAST || given[0] > MOST || (given.length > 1 && given[1] < 0)) {
            throw type.expected(
                    "speedFactor", "a number from 0.01 to 20, norm(mean,deviation) or normc(mean,deviation,min,max)");
        }
        double mean = given[0];
        double deviation = type.number("speedDev", 0, 10, given.length > 1 ? given[1] : usualDeviation);
        if (deviation == 0) {
            return new SpeedFactor(mean, 0);
        }
        boolean usual = given.length == 1 && mean >= USUAL_LOW && mean <= USUAL_HIGH;
        double low = Math.max(LEAST, given.length > 2 ? given[2] : usual ? USUAL_LOW : LEAST);
        double high = Math.min(MOST, given.length > 3 ? given[3] : usual ? USUAL_HIGH : MOST);
        double reach = TAIL_DEVIATIONS * deviation;
        if (low <= mean - reach && high >= mean + reach) {
            return new SpeedFactor(mean, Math.sqrt(3) * deviation);
        }
        if (low > high || low > mean + reach || high < mean - reach) {
            throw type.expected("speedFactor", "a min and a max around the mean");
        }
        return cutOff(mean, deviation, Math.max(low, mean - reach), Math.min(high, mean + reach));
    }

    private static SpeedFactor cutOff(double centre, double deviation, double low, double high) {
        double weight = 0;
        double sum = 0;
        double squares = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double off = (low + (high - low) * (slice + 0.5) / SLICES - centre) / deviation;
            double density = StrictMath.exp(-off * off / 2);
            weight += density;
            sum += density * off;
            squares += density * off * off;
        }
        double shift = sum / weight;
        double mean = centre + deviation * shift;
        double spread = deviation * Math.sqrt(3 * Math.max(0, squares / weight - shift * shift));
        return new SpeedFactor(mean, Math.max(0, Math.min(spread, Math.min(mean - low, high - mean))));
    }
}
