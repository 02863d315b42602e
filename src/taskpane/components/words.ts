/** Temporary, until the pane holds findings. */
import { NOTE } from "../../findings";

export const isNoteText = (text: string): boolean => text.startsWith(NOTE);

export const isOk = (status: string): boolean => status === "OK" || status.startsWith("OK. ");
