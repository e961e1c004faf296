package org.stockline.engine.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.plugin.Provider;
import org.stockline.api.text.Spelling;

/** The providers of one service by id, once clashes are settled. It does not change after it is made. */
final class ProviderRegistry<P extends Provider<?>> {
    private final String kind;
    private final SortedMap<String, Plugin<P>> byId = new TreeMap<>();
    private final List<PluginFailure> clashes = new ArrayList<>();

    ProviderRegistry(Class<P> service, String kind, DiscoveredProviders found) {
        this.kind = kind;
        Map<String, List<ProviderClaim>> rivals = new TreeMap<>();
        for (ProviderClaim claim : found.claims) {
            if (service.isInstance(claim.provider())) {
                addOnce(claim, rivals.computeIfAbsent(claim.id(), id -> new ArrayList<>()));
            }
        }
        for (List<ProviderClaim> claims : rivals.values()) {
            settle(
                    claims.stream()
                            .filter(claim -> claims.stream().noneMatch(claim::yieldsTo))
                            .toList(),
                    service);
        }
    }

    /** One class that claims an id twice from the same place is one plugin, seen twice. */
    private static void addOnce(ProviderClaim claim, List<ProviderClaim> claims) {
        for (ProviderClaim known : claims) {
            if (known.provider().getClass() == claim.provider().getClass()
                    && known.origin().equals(claim.origin())) {
                return;
            }
        }
        claims.add(claim);
    }

    private void settle(List<ProviderClaim> claims, Class<P> service) {
        for (int i = 0; i < claims.size(); i++) {
            ProviderClaim claim = claims.get(i);
            List<ProviderClaim> unbeaten = new ArrayList<>();
            for (int j = 0; j < claims.size(); j++) {
                if (j != i && !claim.outranks(claims.get(j))) {
                    unbeaten.add(claims.get(j));
                }
            }
            if (unbeaten.isEmpty()) {
                byId.put(claim.id(), new Plugin<>(claim.id(), service.cast(claim.provider()), claim.origin()));
            } else {
                clashes.add(clash(claim, unbeaten));
            }
        }
    }

    private PluginFailure clash(ProviderClaim claim, List<ProviderClaim> rivals) {
        String others = rivals.stream().map(ProviderClaim::claimant).sorted().collect(Collectors.joining(" and "));
        String outcome = rivals.stream().anyMatch(rival -> rival.outranks(claim))
                ? "This one is left out. Remove it, or give it another id."
                : "None of them is used. Remove all but one.";
        return new PluginFailure(
                claim.origin(),
                claim.id(),
                claim.provider().getClass().getName() + " claims the " + kind + " \"" + claim.id() + "\", as does "
                        + others + ". " + outcome,
                null);
    }

    List<Plugin<P>> all() {
        return List.copyOf(byId.values());
    }

    List<PluginFailure> clashes() {
        return clashes;
    }

    /** Returns the plugin with this id; the failures explain why there is none. */
    Plugin<P> find(String id, List<PluginFailure> failures) {
        return find(id, failures, List.of(), problem -> new InvalidInputException("type", problem));
    }

    /** The same, where other ids are known too, and the id comes from another place. */
    Plugin<P> find(
            String id,
            List<PluginFailure> failures,
            List<String> otherIds,
            Function<Message, InvalidInputException> refusal) {
        Plugin<P> plugin = byId.get(id);
        if (plugin == null) {
            List<String> known =
                    Stream.concat(otherIds.stream(), byId.keySet().stream()).toList();
            throw refusal.apply(Message.of("is \"" + id + "\" but ", whyMissing(id, failures, known)));
        }
        return plugin;
    }

    private Message whyMissing(String id, List<PluginFailure> failures, List<String> known) {
        for (PluginFailure failure : failures) {
            if (failure.id().filter(id::equals).isPresent()) {
                return Message.of("that plugin is not available. " + failure);
            }
        }
        String nameless = failures.stream()
                .filter(failure -> failure.id().isEmpty())
                .map(PluginFailure::toString)
                .collect(Collectors.joining(" "));
        return Message.of(
                "no " + kind + " has that name. " + Spelling.advice(id, known),
                nameless.isEmpty()
                        ? Message.of(
                                " For another, add its plugin's folder with ",
                                Setting.of("Plugins.Builder.addFolder"),
                                ".")
                        : " It may be among the plugins that failed to load. " + nameless);
    }
}
