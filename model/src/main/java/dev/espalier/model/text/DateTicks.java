package dev.espalier.model.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses round dates for the ticks of an axis. A time is a decimal year, in which a date stands for the start of its day. */
public final class DateTicks {
    private static final int LAST_YEAR = 9999;
    private static final double OVER_HALF = 0.501;

    /** In years. */
    private static final double LONGEST_IN_MONTHS = 3.5;

    private static final int[] DAY_STEPS = {1, 2, 7, 14};
    private static final int[] MONTH_STEPS = {1, 2, 3, 6};

    /** A whole date is this much wider than the captions that the steps were counted for, and a year as much narrower. */
    private static final double WIDTH_OF_A_DATE = 1.5;

    private DateTicks() {}

    /** Returns the time of an ISO date or a decimal year, or NaN if the text is neither. */
    public static double year(String text) {
        try {
            double year = Numbers.isNumber(text) ? Numbers.parse(text) : year(LocalDate.parse(text.strip()));
            return Math.abs(year) < LAST_YEAR + 1 ? year : Double.NaN;
        } catch (DateTimeException noDate) {
            return Double.NaN;
        }
    }

    private static double year(LocalDate date) {
        return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    /** Returns about {@code steps} ticks in a range, at round days, months or years. Within a day they are decimal years. */
    public static List<Ticks.Tick> between(double min, double max, int steps) {
        boolean beyondCalendar = min < 1 || max > LAST_YEAR;
        if (max - min > Math.min(LONGEST_IN_MONTHS, steps * OVER_HALF) || beyondCalendar) {
            // Years have short captions, so more fit. A step of half a year or less would not be rounded up to a whole
            // one.
            int more = (int) Math.max(3, Math.min(steps * WIDTH_OF_A_DATE, (max - min) / OVER_HALF));
            List<Ticks.Tick> years = Ticks.spelt(min, max, more);
            // One tick alone gives no scale.
            return years.size() > 1 || (beyondCalendar && max - min < 3) ? years : between(min, max, steps + 1);
        }
        double days = (max - min) * 365.25;
        for (int step : DAY_STEPS) {
            if (days / step <= Math.max(3, steps / WIDTH_OF_A_DATE)) {
                // Counting starts afresh in each month, and leaves out a tick that would crowd the next first.
                List<Ticks.Tick> ticks = dates(
                        min,
                        max,
                        "yyyy-mm-dd",
                        date -> (date.getDayOfMonth() - 1) % step == 0
                                && date.getDayOfMonth() + step <= date.lengthOfMonth() + 1);
                return ticks.size() > 1 ? ticks : Ticks.spelt(min, max, steps);
            }
        }
        int step = Arrays.stream(MONTH_STEPS)
                .filter(months -> (max - min) * 12 / months <= steps)
                .findFirst()
                .orElse(6);
        List<Ticks.Tick> months =
                dates(min, max, "yyyy-mm", date -> date.getDayOfMonth() == 1 && (date.getMonthValue() - 1) % step == 0);
        return months.size() > 1 ? months : between(min, max, steps + 1);
    }

    private static List<Ticks.Tick> dates(double min, double max, String form, Predicate<LocalDate> isRound) {
        return Stream.iterate(Year.of((int) min).atDay(1), date -> year(date) <= max, date -> date.plusDays(1))
                .filter(date -> year(date) >= min && isRound.test(date))
                .map(date -> new Ticks.Tick(year(date), date.toString().substring(0, form.length())))
                .toList();
    }
}
