package org.stockline.app.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.planning.report.NumberText;

/**
 * The warehouse or a site in a network's result.
 *
 * @param path where it stands in the file, as errors name it
 * @param delay how long a site's orders wait at the warehouse
 */
public record Place(String path, Result result, Optional<Delay> delay) {
    private static final int MOST_NAMED = 5;

    /** Returns the warehouse, and then the sites. */
    public static List<Place> of(NetworkResult network) {
        List<Place> places = new ArrayList<>(List.of(new Place("warehouse", network.warehouse(), Optional.empty())));
        for (int i = 0; i < network.sites().size(); i++) {
            places.add(new Place(
                    "sites[" + i + "]",
                    network.sites().get(i),
                    Optional.of(network.delays().get(i))));
        }
        return places;
    }

    /** Returns the end of a sentence on a rival plan, which says at how many places that breaks a constraint. */
    public static String brokenConstraints(NetworkResult rival) {
        long broken = of(rival).stream()
                .filter(place -> !MeasureText.brokenConstraints(place.result).isEmpty())
                .count();
        return broken == 0 ? "." : ", with a constraint broken at " + NumberText.count(broken, "place") + ".";
    }

    /** Returns its name, or else its path. */
    public String label() {
        return result.scenario().name().isBlank() ? path : result.scenario().name();
    }

    /** Returns the notes on the whole, and then each of the places' once, behind the places that it is about. */
    public static List<String> notes(NetworkResult network, BiFunction<Note, Result, String> wording) {
        Map<String, Map<String, List<String>>> byPattern = new LinkedHashMap<>();
        for (Place place : of(network)) {
            for (Note note : place.result.notes()) {
                String text = wording.apply(note, place.result);
                byPattern
                        .computeIfAbsent(text.replaceAll("\\d[\\d.,e-]*", ""), any -> new LinkedHashMap<>())
                        .computeIfAbsent(text, any -> new ArrayList<>())
                        .add(place.label());
            }
        }
        List<String> notes =
                new ArrayList<>(network.notes().stream().map(Note::text).toList());
        for (Map<String, List<String>> alike : byPattern.values()) {
            int shown = alike.size() > MOST_NAMED ? 1 : alike.size();
            alike.entrySet().stream()
                    .limit(shown)
                    .forEach(note -> notes.add(named(note.getValue()) + ": " + note.getKey()));
            if (shown < alike.size()) {
                notes.add(named(alike.values().stream()
                                .skip(shown)
                                .flatMap(List::stream)
                                .toList()) + ": The same, with other figures.");
            }
        }
        return notes;
    }

    private static String named(List<String> labels) {
        int more = labels.size() - MOST_NAMED;
        return more <= 0
                ? String.join(", ", labels)
                : String.join(", ", labels.subList(0, MOST_NAMED)) + " and " + NumberText.whole(more) + " more";
    }
}
