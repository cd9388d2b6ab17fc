// The second half of the pipeline, for a project that installs only this package.
export * from 'rehype-typst-layout'
