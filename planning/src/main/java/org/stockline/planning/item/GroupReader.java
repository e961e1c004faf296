package org.stockline.planning.item;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Finds a row's group: that of the first rule that it meets, or else its own. */
public final class GroupReader {
    private record Test(String group, Column column, String value, boolean equal) {}

    private final Column own;
    private final List<Test> tests;
    private final Set<String> withGoals;
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    GroupReader(Table table, List<GroupRule> rules, Collection<String> withGoals) {
        withGoals.forEach(name -> spellings.putIfAbsent(name, name));
        this.withGoals = Set.copyOf(withGoals);
        this.own = table.column("group");
        this.tests = rules.stream()
                .map(rule -> new Test(
                        rule.group(),
                        table.columnHeaded("group", rule.header()),
                        Texts.clean(rule.value()),
                        rule.equal()))
                .toList();
    }

    public boolean exists() {
        return own.exists() || !tests.isEmpty();
    }

    String read(Row row) {
        for (Test test : tests) {
            if (test.column().text(row).equalsIgnoreCase(test.value()) == test.equal()) {
                return spelled(test.group());
            }
        }
        return spelled(own.text(row));
    }

    /** A row typed in another case must not slip out of its group's goal. */
    private String spelled(String group) {
        return withGoals.isEmpty() || withGoals.contains(group) ? group : spellings.getOrDefault(group, group);
    }
}
