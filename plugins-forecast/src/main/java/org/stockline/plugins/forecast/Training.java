package org.stockline.plugins.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;

/** The only class that uses XGBoost, whose native library loads with it. */
final class Training {
    private static final int TREES = 100;

    /** One thread and no random draws, so that sums keep their order and the trees are the same on every run. */
    private static final Map<String, Object> SETTINGS = Map.of(
            "objective",
            "count:poisson",
            "base_score",
            1,
            "eta",
            0.08,
            "max_depth",
            5,
            "min_child_weight",
            50,
            "max_bin",
            32,
            "nthread",
            1,
            "verbosity",
            0);

    private Training() {}

    static List<Tree> grow(Examples examples) {
        try {
            Booster booster = train(examples);
            try {
                return Arrays.stream(booster.getModelDump((String) null, false))
                        .map(Tree::new)
                        .toList();
            } finally {
                booster.dispose();
            }
        } catch (XGBoostError e) {
            throw new IllegalStateException(e);
        }
    }

    static Booster train(Examples examples) throws XGBoostError {
        DMatrix matrix = new DMatrix(examples.features(), examples.count(), Features.COUNT, Float.NaN);
        try {
            matrix.setLabel(examples.ratios());
            matrix.setWeight(examples.weights());
            return XGBoost.train(matrix, SETTINGS, TREES, Map.of(), null, null);
        } finally {
            matrix.dispose();
        }
    }
}
