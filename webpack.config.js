const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin, DefinePlugin } = require("webpack");

/** The four bundles. scripts/build/main.ts runs them, and writes the files that are not bundles. */
module.exports = ({ folder = path.join(__dirname, "dist"), names = [] } = {}) => {
  const bundle = (name, entry, { output, ...rest }) => ({
    name,
    mode: "production",
    context: __dirname,
    entry: { [name]: entry },
    output: { path: folder, ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: "ts-loader",
          // `npm run typecheck` checks the types. ES2020 suits the older web views that Excel may use.
          options: { transpileOnly: true, compilerOptions: { target: "ES2020", sourceMap: false } },
        },
      ],
    },
    performance: false,
    ...rest,
  });
  // esbuild takes a fraction of the default minifier's time.
  const minimizer = new MinimizerPlugin({
    minify: MinimizerPlugin.esbuildMinify,
    extractComments: false,
    parallel: false,
  });
  const forPage = { target: ["web", "es2020"], optimization: { minimizer: [minimizer] } };
  const forNode = { target: "node20", optimization: { minimize: false } };

  return [
    // One file, which touches nothing of a page: the manifest names it, and the playground and Node load it.
    bundle("functions", "./src/functions/functions.ts", {
      ...forPage,
      output: { asyncChunks: false, publicPath: "" },
    }),
    bundle("taskpane", "./src/taskpane/main.tsx", {
      ...forPage,
      // One graph of modules, so that the page loads the engine once, whether a cell or a tab asks first.
      entry: {
        cells: "./src/functions/on-demand.ts",
        taskpane: { import: "./src/taskpane/main.tsx", dependOn: "cells" },
        report: "./src/taskpane/report/viewer.ts",
      },
      optimization: { minimizer: [minimizer], splitChunks: { minSize: 6000, maxAsyncRequests: 12 } },
      plugins: [new DefinePlugin({ FUNCTION_NAMES: JSON.stringify(names) })],
      experiments: { css: true },
      // The hash is in the query, so that a new build replaces a chunk and no cache keeps the old one.
      output: { chunkFilename: "chunks/[id].js?[contenthash]", cssChunkFilename: "chunks/[id].css?[contenthash]" },
    }),
    bundle("cli", "./src/cli/main.ts", {
      ...forNode,
      output: { asyncChunks: false },
      plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true })],
    }),
    // Static exports let Node find the names for `import { … }` as well as for `require`.
    bundle("index", "./src/index.ts", {
      ...forNode,
      output: { asyncChunks: false, library: { type: "commonjs-static" } },
    }),
  ];
};
