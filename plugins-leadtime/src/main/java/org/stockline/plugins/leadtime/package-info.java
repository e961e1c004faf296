/** Typed factories for the built-in lead times. */
package org.stockline.plugins.leadtime;
