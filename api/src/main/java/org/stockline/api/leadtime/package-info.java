/** What a lead-time plugin implements: start at {@link org.stockline.api.leadtime.LeadTime}. */
package org.stockline.api.leadtime;
