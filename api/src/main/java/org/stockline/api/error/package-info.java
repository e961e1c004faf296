/** The ways a call can fail, and guards that refuse bad input with a useful message. */
package org.stockline.api.error;
