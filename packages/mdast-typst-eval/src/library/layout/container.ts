// The settings that boxes, blocks and shapes have in common.
import {content, noneOr} from '../../declare/casts.js'
import {corners, relative, sides} from '../../declare/geometry.js'
import {foldSideStrokes, paint, sideStrokes} from '../../declare/paint.js'
import {setting} from '../../declare/parameters.js'
import {allCorners, allSides, foldCorners, foldSides} from '../../values/sides.js'

export const fillSetting = setting(noneOr(paint), null)
export const sideStrokesSetting = setting(sideStrokes, allSides(undefined), {fold: foldSideStrokes})
export const radiusSetting = setting(corners(relative), allCorners(undefined), {fold: foldCorners})
export const marginsSetting = setting(sides(relative), allSides(undefined), {fold: foldSides})
export const bodySetting = setting(noneOr(content), null, {positional: true})
