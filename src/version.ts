/** The release. A test holds it to package.json and the manifest. */
export const VERSION = "1.2.0";
