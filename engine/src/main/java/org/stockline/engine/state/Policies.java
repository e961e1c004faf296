package org.stockline.engine.state;

import org.stockline.api.Policy;
import org.stockline.api.PolicyType;

/** A policy of any type as two numbers: its reorder point, and its size, which is Q or the fill level F. */
public final class Policies {
    private Policies() {}

    public static Policy of(PolicyType type, long reorderPoint, long size) {
        return switch (type) {
            case REORDER_QUANTITY -> Policy.signedReorderQuantity(reorderPoint, size);
            case EMERGENCY_SUPPLY -> Policy.emergencySupply(reorderPoint, size);
            case FILL_ON_DELIVERY -> Policy.fillOnDelivery(reorderPoint, size);
        };
    }

    public static long size(Policy policy) {
        return policy.type() == PolicyType.FILL_ON_DELIVERY ? policy.maxStock() : policy.orderQuantity();
    }
}
