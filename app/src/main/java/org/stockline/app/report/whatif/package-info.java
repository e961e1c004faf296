/** Further questions to the engine about a result: its neighbours, other targets, and errors in the inputs. */
package org.stockline.app.report.whatif;
