// Made by scripts/generate/looks.js.

/** The sRGB channels, or a gray level. */
export const namedColors: Record<string, readonly number[]> = {"black":[0],"gray":[0.66666663],"silver":[0.86666667],"white":[1],"navy":[0,0.121569,0.247059],"blue":[0,0.45490199,0.85097998],"aqua":[0.49803919,0.858823,1],"teal":[0.223529,0.80000001,0.80000001],"eastern":[0.13725001,0.615686,0.67843097],"purple":[0.69411802,0.05098,0.78823501],"fuchsia":[0.94117701,0.070588,0.74509799],"maroon":[0.52156901,0.078431,0.29411799],"red":[1,0.25490201,0.21176501],"orange":[1,0.52156901,0.105882],"yellow":[1,0.86274511,0],"olive":[0.239216,0.60000002,0.43921569],"green":[0.18039221,0.80000001,0.25098041],"lime":[0.0039216,1,0.43921569]}

export const colorMapNames = ["turbo","cividis","rainbow","spectral","viridis","inferno","magma","plasma","rocket","mako","coolwarm","vlag","icefire","flare","crest"]
