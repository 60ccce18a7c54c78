package io.roadcast.vehicle.model.idm;

/** The time that a driver takes to react to a danger that nobody has announced. */
final class Surprise {

    private Surprise() {}

    /** Notes that the driver sees such a danger now, and says whether the reaction time is over. */
    static boolean hasReacted(Car car, Moment moment) {
        moment.next().startled = true;
        if (car.startledUs == Car.NEVER) {
            car.startledUs = moment.nowUs();
        }
        return car.alertness().isForewarned(moment.nowUs())
                || moment.nowUs() >= car.startledUs + moment.habits().reactionUs();
    }
}
