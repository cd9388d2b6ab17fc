export {paintPages} from './pages.js'
export {paintFrame} from './picture.js'
export {pageRuns} from './runs.js'
