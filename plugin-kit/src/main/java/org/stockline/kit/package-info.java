/** Numbered rules that a plugin must keep, and the means to run them from any test framework. */
package org.stockline.kit;
