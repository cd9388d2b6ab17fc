export {sharesOf} from '../frame/alignment.js'
