package org.stockline.planning.catalogue;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Require;

/**
 * How histories become demand. Immutable: each {@code with} method returns a changed copy.
 *
 * @since 1.1
 */
public final class Forecast implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The ways to forecast. More may be added. */
    public enum Kind {
        /** Takes a history's mean and variance for the truth, and so tends to promise too much. */
        PLAIN,
        /** Treats demand as uncertain, by as much as a replay inside the catalogue's own history calls for. */
        CALIBRATED
    }

    private static final String PLAIN_ID = "plain";
    private static final String CALIBRATED_ID = "calibrated";

    /** The way to forecast. */
    private final Kind kind;

    /** The plugin's id, or null if there is none. */
    private final @Nullable String plugin;

    /** The periods used, or 0 for all. */
    private final int history;

    /** The periods until the next plan, or 0 for never. */
    private final int replan;

    /** The day on which the plan takes effect, if that is not where the histories end. */
    private final @Nullable LocalDate start;

    private Forecast(Kind kind, @Nullable String plugin, int history, int replan, @Nullable LocalDate start) {
        this.start = start;
        this.kind = kind;
        this.plugin = plugin;
        this.history = history;
        this.replan = replan;
    }

    /** Returns a forecast of this kind, from all the history, for a plan that is not renewed. */
    public static Forecast of(Kind kind) {
        return new Forecast(Objects.requireNonNull(kind, "kind"), null, 0, 0, null);
    }

    /**
     * Returns the forecast with this id: {@code plain}, {@code calibrated}, or that of a plugin of the planner's engine, such as
     * {@code boosted}. A plugin gives the means, and its kind is {@link Kind#CALIBRATED}, since its uncertainty is tuned
     * in the same way. A plan fails if there is no such plugin.
     *
     * @since 1.2
     */
    public static Forecast byId(String id) {
        return switch (id) {
            case PLAIN_ID -> plain();
            case CALIBRATED_ID -> calibrated();
            default -> new Forecast(Kind.CALIBRATED, id, 0, 0, null);
        };
    }

    /** Returns the forecast that takes a history's mean and variance. */
    public static Forecast plain() {
        return of(Kind.PLAIN);
    }

    /** Returns the forecast that is tuned on the catalogue's own history. */
    public static Forecast calibrated() {
        return of(Kind.CALIBRATED);
    }

    /**
     * Uses only this many periods, the latest that are not held out.
     *
     * @throws org.stockline.api.error.InvalidInputException if that is under 1
     */
    public Forecast withHistory(int periods) {
        Require.between("history", periods, 1, Integer.MAX_VALUE);
        return new Forecast(kind, plugin, periods, replan, start);
    }

    /**
     * Says that the plan will be renewed after this many periods. Seasons look that far ahead, and held-out periods
     * are planned anew as often.
     *
     * @throws org.stockline.api.error.InvalidInputException if that is under 1
     */
    public Forecast withReplan(int periods) {
        Require.between("replan", periods, 1, Integer.MAX_VALUE);
        return new Forecast(kind, plugin, history, periods, start);
    }

    /**
     * Says on which day the plan takes effect, where that is after the end of the histories, so that seasons look
     * ahead from there. A plan for held-out periods starts with those instead.
     */
    public Forecast withStart(LocalDate day) {
        return new Forecast(kind, plugin, history, replan, Objects.requireNonNull(day, "day"));
    }

    /** Returns the way to forecast. */
    public Kind kind() {
        return kind;
    }

    /**
     * Returns {@code plain}, {@code calibrated}, or the plugin's id.
     *
     * @since 1.2
     */
    public String id() {
        return plugin != null ? plugin : kind == Kind.PLAIN ? PLAIN_ID : CALIBRATED_ID;
    }

    /**
     * Returns whether the means come from a plugin.
     *
     * @since 1.2
     */
    public boolean isPlugin() {
        return plugin != null;
    }

    /** Returns how many periods are used, if not all. */
    public OptionalInt history() {
        return history == 0 ? OptionalInt.empty() : OptionalInt.of(history);
    }

    /** Returns the periods after which the plan is renewed, if it is. */
    public OptionalInt replan() {
        return replan == 0 ? OptionalInt.empty() : OptionalInt.of(replan);
    }

    /** Returns the day on which the plan takes effect, if that was said. */
    public Optional<LocalDate> start() {
        return Optional.ofNullable(start);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Forecast that
                && id().equals(that.id())
                && history == that.history
                && replan == that.replan
                && Objects.equals(start, that.start);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id(), history, replan, start);
    }

    @Override
    public String toString() {
        return "Forecast[" + (plugin == null ? kind : plugin) + (history == 0 ? "" : ", history=" + history)
                + (replan == 0 ? "" : ", replan=" + replan) + (start == null ? "" : ", start=" + start) + "]";
    }
}
