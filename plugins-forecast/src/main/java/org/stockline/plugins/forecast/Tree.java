package org.stockline.plugins.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A regression tree. Held in Java, it serves many threads at once, and machines without the native library. Immutable. */
final class Tree implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final Pattern NODE =
            Pattern.compile("\\s*(\\d+):(?:leaf=(\\S+)|\\[f(\\d+)<(\\S+)] yes=(\\d+),no=(\\d+),missing=(\\d+))");

    private static final int LEAF = -1;

    /** For each node, the feature that it branches on. */
    private final int[] feature;

    /** A branch's threshold, or a leaf's value. */
    private final float[] value;

    private final int[] below;
    private final int[] notBelow;
    private final int[] missing;

    /** Reads XGBoost's text dump, which has a line for each node, and the digits to restore each float. */
    Tree(String dump) {
        List<Matcher> nodes = dump.lines().map(Tree::match).toList();
        int count = 1 + nodes.stream().mapToInt(node -> number(node, 1)).max().orElseThrow();
        feature = new int[count];
        value = new float[count];
        below = new int[count];
        notBelow = new int[count];
        missing = new int[count];
        for (Matcher node : nodes) {
            int id = number(node, 1);
            boolean isLeaf = node.group(2) != null;
            feature[id] = isLeaf ? LEAF : number(node, 3);
            value[id] = Float.parseFloat(node.group(isLeaf ? 2 : 4));
            if (!isLeaf) {
                below[id] = number(node, 5);
                notBelow[id] = number(node, 6);
                missing[id] = number(node, 7);
            }
        }
    }

    private static Matcher match(String line) {
        Matcher node = NODE.matcher(line);
        if (!node.matches()) {
            throw new IllegalArgumentException("XGBoost wrote a node in an unknown form: " + line.strip());
        }
        return node;
    }

    private static int number(Matcher node, int group) {
        return Integer.parseInt(node.group(group));
    }

    float valueAt(float[] row) {
        int node = 0;
        while (feature[node] != LEAF) {
            float seen = row[feature[node]];
            node = seen < value[node] ? below[node] : Float.isNaN(seen) ? missing[node] : notBelow[node];
        }
        return value[node];
    }
}
