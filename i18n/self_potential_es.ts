<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context><name>SelfPotential</name>
<message><source>Open a copy in the model designer…</source>
  <translation>Abrir una copia en el diseñador de modelos…</translation></message>
<message><source>Open the sample project</source>
  <translation>Abrir el proyecto de ejemplo</translation></message>
<message><source>Add an OpenStreetMap basemap</source>
  <translation>Añadir un mapa base de OpenStreetMap</translation></message>
<message><source>Open the manual</source>
  <translation>Abrir el manual</translation></message>
<message><source>Sample survey</source>
  <translation>Levantamiento de ejemplo</translation></message>
<message><source>These files are temporary. Next, try “Map and line to sources” in the toolbox.</source>
  <translation>Estos archivos son temporales. A continuación, pruebe “Del mapa y la línea a las fuentes” en la caja de herramientas.</translation></message>
<message><source>Terrain</source>
  <translation>Terreno</translation></message>
<message><source>Potential map</source>
  <translation>Mapa de potencial</translation></message>
<message><source>Contours</source>
  <translation>Isolíneas</translation></message>
<message><source>Measurements</source>
  <translation>Mediciones</translation></message>
<message><source>Stations</source>
  <translation>Estaciones</translation></message>
<message><source>Profile line</source>
  <translation>Línea del perfil</translation></message>
<message><source>1. Field data</source>
  <translation>1. Datos de campo</translation></message>
<message><source>The books</source>
  <translation>Las libretas</translation></message>
<message><source>Book</source>
  <translation>Libreta</translation></message>
<message><source>Layout</source>
  <translation>Dispositivo</translation></message>
<message><source>Readings</source>
  <translation>Lecturas</translation></message>
<message><source>Set aside</source>
  <translation>Descartado</translation></message>
<message><source>Time</source>
  <translation>Hora</translation></message>
<message><source>Each book's readings. Rings are the stations that books share.</source>
  <translation>Las lecturas de cada libreta. Los anillos son las estaciones comunes a varias libretas.</translation></message>
<message><source>Joined as one station</source>
  <translation>Unidas en una estación</translation></message>
<message><source>Station</source>
  <translation>Estación</translation></message>
<message><source>First written as</source>
  <translation>Anotada primero como</translation></message>
<message><source>Also written as</source>
  <translation>Anotada también como</translation></message>
<message><source>Gap (m)</source>
  <translation>Separación (m)</translation></message>
<message><source>Kept apart</source>
  <translation>Mantenidas por separado</translation></message>
<message><source>New names</source>
  <translation>Nombres nuevos</translation></message>
<message><source>How each book was read</source>
  <translation>Cómo se leyó cada libreta</translation></message>
<message><source>Correct drift</source>
  <translation>Corregir la deriva</translation></message>
<message><source>nothing</source>
  <translation>nada</translation></message>
<message><source>its mean</source>
  <translation>su media</translation></message>
<message><source>a linear trend</source>
  <translation>una tendencia lineal</translation></message>
<message><source>Tip-to-tip checks</source>
  <translation>Controles punta con punta</translation></message>
<message><source>Base-station log</source>
  <translation>Registro de la estación base</translation></message>
<message><source>Remove from each line</source>
  <translation>Restar de cada línea</translation></message>
<message><source>Reading field (mV; default dv_mv)</source>
  <translation>Campo de la lectura (mV; por defecto dv_mv)</translation></message>
<message><source>Time field (default time)</source>
  <translation>Campo de la hora (por defecto time)</translation></message>
<message><source>Line field (default line)</source>
  <translation>Campo de la línea (por defecto line)</translation></message>
<message><source>Quiet level of the base log (mV)</source>
  <translation>Nivel de calma del registro de la base (mV)</translation></message>
<message><source>Offset column of the checks</source>
  <translation>Columna del offset en los controles</translation></message>
<message><source>Reading column of the base log</source>
  <translation>Columna de la lectura en el registro de la base</translation></message>
<message><source>Go on if there is nothing to correct with</source>
  <translation>Continuar si no hay con qué corregir</translation></message>
<message><source>Corrected measurements</source>
  <translation>Mediciones corregidas</translation></message>
<message><source>detect</source>
  <translation>detectar</translation></message>
<message><source>Electrode pair field (default electrodes)</source>
  <translation>Campo del par de electrodos (por defecto electrodes)</translation></message>
<message><source>Crew field</source>
  <translation>Campo de la brigada</translation></message>
<message><source>Time column of the checks</source>
  <translation>Columna de la hora en los controles</translation></message>
<message><source>Date column of the checks</source>
  <translation>Columna de la fecha en los controles</translation></message>
<message><source>Line column of the checks</source>
  <translation>Columna de la línea en los controles</translation></message>
<message><source>Electrode pair column of the checks</source>
  <translation>Columna del par de electrodos en los controles</translation></message>
<message><source>Crew or book column of the checks</source>
  <translation>Columna de la brigada o de la libreta en los controles</translation></message>
<message><source>Notes column of the checks</source>
  <translation>Columna de las notas en los controles</translation></message>
<message><source>Unit of the checks</source>
  <translation>Unidad de los controles</translation></message>
<message><source>Time column of the base log</source>
  <translation>Columna de la hora en el registro de la base</translation></message>
<message><source>Date column of the base log</source>
  <translation>Columna de la fecha en el registro de la base</translation></message>
<message><source>Line column of the base log</source>
  <translation>Columna de la línea en el registro de la base</translation></message>
<message><source>Electrode pair column of the base log</source>
  <translation>Columna del par de electrodos en el registro de la base</translation></message>
<message><source>Notes column of the base log</source>
  <translation>Columna de las notas en el registro de la base</translation></message>
<message><source>Unit of the base log</source>
  <translation>Unidad del registro de la base</translation></message>
<message><source>The readings have no geometry, so their loops were not traced.</source>
  <translation>Las lecturas no tienen geometría, así que no se trazaron sus circuitos.</translation></message>
<message><source>The loops could not be traced. {why}</source>
  <translation>No se pudieron trazar los circuitos. {why}</translation></message>
<message><source>There are no loops, so nothing tests the correction.</source>
  <translation>No hay circuitos, así que nada comprueba la corrección.</translation></message>
<message><source>The loops close worse after the correction. Check that the checks were read with the leads as in the survey, and that the book was not corrected already.</source>
  <translation>Los circuitos cierran peor tras la corrección. Compruebe que los controles se leyeron con los cables como en el levantamiento y que la libreta no estaba ya corregida.</translation></message>
<message><source>The correction</source>
  <translation>La corrección</translation></message>
<message><source>What was subtracted from each reading. No check covers the shaded stretches.</source>
  <translation>Lo que se restó de cada lectura. Ningún control cubre los tramos sombreados.</translation></message>
<message><source>{count} of {total} readings were corrected, by {low:.3g} to {high:.3g} mV.</source>
  <translation>Se corrigieron {count} de {total} lecturas, entre {low:.3g} y {high:.3g} mV.</translation></message>
<message><source>Readings that no check covers: {count}.</source>
  <translation>Lecturas que ningún control cubre: {count}.</translation></message>
<message><source>The loops ({count}) imply an error of {before:.3g} mV in each reading before the correction, and {after:.3g} mV after it.</source>
  <translation>Los circuitos ({count}) implican un error de {before:.3g} mV por lectura antes de la corrección, y de {after:.3g} mV después.</translation></message>
<message><source>Correction</source>
  <translation>Corrección</translation></message>
<message><source>Checks</source>
  <translation>Controles</translation></message>
<message><source>Base log</source>
  <translation>Registro de la base</translation></message>
<message><source>Day {number}</source>
  <translation>Día {number}</translation></message>
<message><source>Hour of the day</source>
  <translation>Hora del día</translation></message>
<message><source>Reading</source>
  <translation>Lectura</translation></message>
<message><source>not corrected</source>
  <translation>sin corregir</translation></message>
<message><source>the nearest value was held</source>
  <translation>se mantuvo el valor más cercano</translation></message>
<message><source>Stretches that no check covers</source>
  <translation>Tramos que ningún control cubre</translation></message>
<message><source>From</source>
  <translation>Desde</translation></message>
<message><source>To</source>
  <translation>Hasta</translation></message>
<message><source>Where</source>
  <translation>Dónde</translation></message>
<message><source>What was done</source>
  <translation>Qué se hizo</translation></message>
<message><source>Before</source>
  <translation>Antes</translation></message>
<message><source>After</source>
  <translation>Después</translation></message>
<message><source>Loop</source>
  <translation>Circuito</translation></message>
<message><source>Closure (mV)</source>
  <translation>Error de cierre (mV)</translation></message>
<message><source>Loop closures</source>
  <translation>Errores de cierre de los circuitos</translation></message>
<message><source>The readings around a loop should add up to zero.</source>
  <translation>Las lecturas alrededor de un circuito deben sumar cero.</translation></message>
<message><source>Before (mV)</source>
  <translation>Antes (mV)</translation></message>
<message><source>After (mV)</source>
  <translation>Después (mV)</translation></message>
<message><source>Lines</source>
  <translation>Líneas</translation></message>
<message><source>No checks were given, so no drift was removed.</source>
  <translation>No se indicaron controles, por lo que no se eliminó la deriva.</translation></message>
<message><source>These readings were corrected before. This correction comes on top of that.</source>
  <translation>Estas lecturas ya se habían corregido. Esta corrección se suma a la anterior.</translation></message>
<message><source>Import a field book</source>
  <translation>Importar una libreta de campo</translation></message>
<message><source>Field book</source>
  <translation>Libreta de campo</translation></message>
<message><source>More field books</source>
  <translation>Más libretas de campo</translation></message>
<message><source>CRS of the coordinates</source>
  <translation>SRC de las coordenadas</translation></message>
<message><source>Station positions</source>
  <translation>Posiciones de las estaciones</translation></message>
<message><source>Station name field</source>
  <translation>Campo del nombre de la estación</translation></message>
<message><source>Station positions: easting or longitude column</source>
  <translation>Posiciones de las estaciones: columna de la coordenada este o la longitud</translation></message>
<message><source>Station positions: northing or latitude column</source>
  <translation>Posiciones de las estaciones: columna de la coordenada norte o la latitud</translation></message>
<message><source>Station positions: elevation column</source>
  <translation>Posiciones de las estaciones: columna de la cota</translation></message>
<message><source>Largest gap to join between books (m)</source>
  <translation>Mayor separación que se une entre libretas (m)</translation></message>
<message><source>The books are in different CRSs: {degrees} in degrees, and {metres} in eastings and northings. Give the CRS of those eastings, and the degrees will be converted.</source>
  <translation>Las libretas están en SRC distintos: {degrees} en grados, y {metres} en coordenadas proyectadas. Indique el SRC de estas y los grados se convertirán.</translation></message>
<message><source>Names that recur at other places in other books were not placed by STATIONS.</source>
  <translation>Los nombres que se repiten en otros lugares en otras libretas no se ubicaron con STATIONS.</translation></message>
<message><source>“{name}” is given twice, and was read once.</source>
  <translation>“{name}” se indicó dos veces y se leyó una sola.</translation></message>
<message><source>{books}: {text}</source>
  <translation>{books}: {text}</translation></message>
<message><source>Read {count} rows of “{name}”. Columns: {columns}.</source>
  <translation>Se leyeron {count} filas de “{name}”. Columnas: {columns}.</translation></message>
<message><source>{parameter} needs points, or a table of names and coordinates. Choose another layer.</source>
  <translation>{parameter} necesita puntos, o una tabla de nombres y coordenadas. Elija otra capa.</translation></message>
<message><source>Import finished potentials</source>
  <translation>Importar potenciales definitivos</translation></message>
<message><source>Table of potentials</source>
  <translation>Tabla de potenciales</translation></message>
<message><source>No row of “{name}” has both a position and a potential.</source>
  <translation>Ninguna fila de “{name}” tiene a la vez una posición y un potencial.</translation></message>
<message><source>Skipped {rows} of “{name}”: a value is missing.</source>
  <translation>Se omitió el contenido de {rows} de “{name}”: falta un valor.</translation></message>
<message><source>gradient</source>
  <translation>gradiente</translation></message>
<message><source>fixed base</source>
  <translation>base fija</translation></message>
<message><source>leapfrog</source>
  <translation>salto de rana</translation></message>
<message><source>towed dipole</source>
  <translation>dipolo remolcado</translation></message>
<message><source>Length of a towed dipole (m)</source>
  <translation>Longitud del dipolo remolcado (m)</translation></message>
<message><source>Put readings along lines</source>
  <translation>Ubicar lecturas sobre líneas</translation></message>
<message><source>by chainage</source>
  <translation>por distancia acumulada</translation></message>
<message><source>evenly, in order</source>
  <translation>a intervalos iguales, en orden</translation></message>
<message><source>by projecting points</source>
  <translation>por proyección de los puntos</translation></message>
<message><source>Traverse lines</source>
  <translation>Líneas de los itinerarios</translation></message>
<message><source>Placing</source>
  <translation>Ubicación</translation></message>
<message><source>Stretch the chainage to each line's length</source>
  <translation>Escalar la distancia acumulada a la longitud de cada línea</translation></message>
<message><source>Readings: {readings}. Stations: {stations}. Lines: {lines}.</source>
  <translation>Lecturas: {readings}. Estaciones: {stations}. Líneas: {lines}.</translation></message>
<message><source>Books: {count}.</source>
  <translation>Libretas: {count}.</translation></message>
<message><source>Columns</source>
  <translation>Columnas</translation></message>
<message><source>Column</source>
  <translation>Columna</translation></message>
<message><source>First value</source>
  <translation>Primer valor</translation></message>
<message><source>Used as</source>
  <translation>Usada como</translation></message>
<message><source>The lines</source>
  <translation>Las líneas</translation></message>
<message><source>The map, and for each line its readings in grey and the potential that they add up to in blue, from its start. Orange marks a new base.</source>
  <translation>El mapa y, para cada línea, sus lecturas en gris y el potencial que suman en azul, desde su inicio. El naranja marca una base nueva.</translation></message>
<message><source>The first readings, as understood</source>
  <translation>Las primeras lecturas, tal como se entendieron</translation></message>
<message><source>Row</source>
  <translation>Fila</translation></message>
<message><source>Line</source>
  <translation>Línea</translation></message>
<message><source>Rear</source>
  <translation>Atrás</translation></message>
<message><source>Front</source>
  <translation>Delante</translation></message>
<message><source>row {number}</source>
  <translation>la fila {number}</translation></message>
<message><source>Rows that gave no reading</source>
  <translation>Filas que no dieron ninguna lectura</translation></message>
<message><source>A row that only places a base or the start of a line is among them.</source>
  <translation>Entre ellas está toda fila que solo sitúa una base o el inicio de una línea.</translation></message>
<message><source>Content</source>
  <translation>Contenido</translation></message>
<message><source>Distance (m)</source>
  <translation>Distancia (m)</translation></message>
<message><source>Tie crossing lines</source>
  <translation>Enlazar líneas que se cruzan</translation></message>
<message><source>Largest gap to tie (m)</source>
  <translation>Separación máxima para enlazar (m)</translation></message>
<message><source>Tie only lines that no reading joins</source>
  <translation>Enlazar solo las líneas que ninguna lectura une</translation></message>
<message><source>Tied measurements</source>
  <translation>Mediciones enlazadas</translation></message>
<message><source>Crossings</source>
  <translation>Cruces</translation></message>
<message><source>The survey is connected, so no crossing was tied.</source>
  <translation>El levantamiento está conectado, así que no se enlazó ningún cruce.</translation></message>
<message><source>Ties made: {count}, with a tolerance of {gap:.3g} m.</source>
  <translation>Enlaces creados: {count}, con una tolerancia de {gap:.3g} m.</translation></message>
<message><source>No untied crossing was found. A larger tolerance reaches further.</source>
  <translation>No se encontró ningún cruce sin enlazar. Una tolerancia mayor tiene más alcance.</translation></message>
<message><source>6. Figures</source>
  <translation>6. Figuras</translation></message>
<message><source>Make a map sheet</source>
  <translation>Componer un mapa</translation></message>
<message><source>a journal's page width, 170 mm</source>
  <translation>ancho de página de una revista, 170 mm</translation></message>
<message><source>a journal's column, 85 mm</source>
  <translation>columna de una revista, 85 mm</translation></message>
<message><source>Title of the figure</source>
  <translation>Título de la figura</translation></message>
<message><source>Page</source>
  <translation>Página</translation></message>
<message><source>Reference station</source>
  <translation>Estación de referencia</translation></message>
<message><source>Contour interval (mV)</source>
  <translation>Intervalo entre isolíneas (mV)</translation></message>
<message><source>Leave the layout in the project</source>
  <translation>Dejar la composición en el proyecto</translation></message>
<message><source>Map sheet</source>
  <translation>Mapa compuesto</translation></message>
<message><source>Stations: {count}.</source>
  <translation>Estaciones: {count}.</translation></message>
<message><source>Only {count} are drawn.</source>
  <translation>Solo se dibujan {count}.</translation></message>
<message><source>Reference</source>
  <translation>Referencia</translation></message>
<message><source>Reference: {names}.</source>
  <translation>Referencia: {names}.</translation></message>
<message><source>No station is named “{name}”. Correct or clear REFERENCE.</source>
  <translation>Ninguna estación se llama “{name}”. Corrija o vacíe REFERENCE.</translation></message>
<message><source>No station is held fixed, so none is marked. Name one in REFERENCE.</source>
  <translation>Ninguna estación está fijada, así que no se marca ninguna. Indique una en REFERENCE.</translation></message>
<message><source>Contour interval: {interval:.4g} mV.</source>
  <translation>Equidistancia: {interval:.4g} mV.</translation></message>
<message><source>Contours are in mV.</source>
  <translation>Las isolíneas están en mV.</translation></message>
<message><source>Dashed ones are negative.</source>
  <translation>Las discontinuas son negativas.</translation></message>
<message><source>{parameter} lies outside the map, and is not drawn. Check its CRS.</source>
  <translation>{parameter} queda fuera del mapa y no se dibuja. Compruebe su SRC.</translation></message>
<message><source>Only one of the map and {parameter} has a CRS. The other is taken to share it.</source>
  <translation>Entre el mapa y {parameter}, solo uno tiene SRC. Se supone que el otro lo comparte.</translation></message>
<message><source>The raster “{layer}” is empty: every cell is no-data. Make it again with “Map the potential”.</source>
  <translation>El ráster “{layer}” está vacío: ninguna celda tiene valor. Vuelva a crearlo con “Generar el mapa de potencial”.</translation></message>
<message><source>SP</source>
  <translation>PE</translation></message>
<message><source>SP (mV)</source>
  <translation>PE (mV)</translation></message>
<message><source>The colours fade where the data end.</source>
  <translation>Los colores se atenúan donde terminan los datos.</translation></message>
<message><source>Self-potential</source>
  <translation>Potencial espontáneo</translation></message>
<message><source>QGIS could not export the layout</source>
  <translation>QGIS no pudo exportar la composición</translation></message>
<message><source>CRS: {name}.</source>
  <translation>SRC: {name}.</translation></message>
<message><source>Plot profiles</source>
  <translation>Graficar perfiles</translation></message>
<message><source>A plot for each profile</source>
  <translation>Un gráfico por perfil</translation></message>
<message><source>Add the potential against elevation</source>
  <translation>Añadir el potencial frente a la elevación</translation></message>
<message><source>Elevation (m)</source>
  <translation>Elevación (m)</translation></message>
<message><source>The bands reach two standard errors either way.</source>
  <translation>Las bandas abarcan dos errores estándar a cada lado.</translation></message>
<message><source>There are too few points with a position: two are needed.</source>
  <translation>Hay muy pocos puntos con posición: se necesitan dos.</translation></message>
<message><source>Whole workflows</source>
  <translation>Flujos de trabajo completos</translation></message>
<message><source>2. Network and map</source>
  <translation>2. Red y mapa</translation></message>
<message><source>Adjust network (tie the lines)</source>
  <translation>Ajustar la red (enlazar las líneas)</translation></message>
<message><source>Least squares</source>
  <translation>Mínimos cuadrados</translation></message>
<message><source>Smooth L2</source>
  <translation>Suavizado L2</translation></message>
<message><source>Smooth L1</source>
  <translation>Suavizado L1</translation></message>
<message><source>Robust</source>
  <translation>Robusto</translation></message>
<message><source>Target misfit</source>
  <translation>Desajuste objetivo</translation></message>
<message><source>L-curve</source>
  <translation>Curva L</translation></message>
<message><source>The given λ</source>
  <translation>El λ indicado</translation></message>
<message><source>As measured</source>
  <translation>Tal como se midieron</translation></message>
<message><source>Spread the closure along the walk</source>
  <translation>Repartir el error de cierre a lo largo del recorrido</translation></message>
<message><source>Solve for them if the loops show any</source>
  <translation>Calcularlos si los circuitos los muestran</translation></message>
<message><source>None</source>
  <translation>Ninguno</translation></message>
<message><source>One for the survey</source>
  <translation>Uno para el levantamiento</translation></message>
<message><source>One for each line or electrode pair</source>
  <translation>Uno por línea o par de electrodos</translation></message>
<message><source>Method</source>
  <translation>Método</translation></message>
<message><source>Potential of the reference (mV)</source>
  <translation>Potencial de la referencia (mV)</translation></message>
<message><source>Lakes or sea (equipotentials)</source>
  <translation>Lagos o mar (equipotenciales)</translation></message>
<message><source>Electrode offsets</source>
  <translation>Offsets de los electrodos</translation></message>
<message><source>Points of known potential</source>
  <translation>Puntos de potencial conocido</translation></message>
<message><source>Known potential field (mV; default sp_mv)</source>
  <translation>Campo del potencial conocido (mV; por defecto sp_mv)</translation></message>
<message><source>Fixed-base runs</source>
  <translation>Recorridos con base fija</translation></message>
<message><source>Amount of smoothing</source>
  <translation>Grado de suavizado</translation></message>
<message><source>Smoothing weight λ</source>
  <translation>Peso del suavizado λ</translation></message>
<message><source>Target misfit factor</source>
  <translation>Factor del desajuste objetivo</translation></message>
<message><source>Average over several noise levels and targets</source>
  <translation>Promediar varios niveles de ruido y objetivos</translation></message>
<message><source>Residuals</source>
  <translation>Residuos</translation></message>
<message><source>Loops</source>
  <translation>Circuitos</translation></message>
<message><source>Number of loops</source>
  <translation>Número de circuitos</translation></message>
<message><source>Noise of a reading (mV)</source>
  <translation>Ruido de una lectura (mV)</translation></message>
<message><source>Misfit</source>
  <translation>Desajuste</translation></message>
<message><source>λ used</source>
  <translation>λ usado</translation></message>
<message><source>Number of suspect readings</source>
  <translation>Número de lecturas sospechosas</translation></message>
<message><source>These offsets between the electrodes were removed, with one standard error: {offsets}.</source>
  <translation>Se eliminaron estos offsets entre los electrodos, con un error estándar: {offsets}.</translation></message>
<message><source>An offset of {offset} between the electrodes (one standard error) was removed from every reading.</source>
  <translation>Se eliminó de cada lectura un offset de {offset} entre los electrodos (un error estándar).</translation></message>
<message><source>Offset (mV)</source>
  <translation>Offset (mV)</translation></message>
<message><source>Each offset with its 95% limits.</source>
  <translation>Cada offset con sus límites del 95 %.</translation></message>
<message><source>An offset adds to every reading, so it opens a loop that has more readings walked one way than the other. One that no loop measures is judged from the others. The station errors include what stays unknown.</source>
  <translation>Un offset se suma a cada lectura, de modo que abre un circuito con más lecturas en un sentido que en el otro. El que ningún circuito mide se estima a partir de los demás. Los errores de las estaciones incluyen lo que sigue sin conocerse.</translation></message>
<message><source>Electrodes</source>
  <translation>Electrodos</translation></message>
<message><source>Standard error (mV)</source>
  <translation>Error estándar (mV)</translation></message>
<message><source>Network adjustment</source>
  <translation>Ajuste de la red</translation></message>
<message><source>Residual (mV)</source>
  <translation>Residuo (mV)</translation></message>
<message><source>whole stretch</source>
  <translation>todo el tramo</translation></message>
<message><source>What to measure again</source>
  <translation>Qué volver a medir</translation></message>
<message><source>The largest error comes first. Rows of one rank are rival explanations.</source>
  <translation>El mayor error aparece primero. Las filas con el mismo número de orden son explicaciones alternativas.</translation></message>
<message><source>Rank</source>
  <translation>Orden</translation></message>
<message><source>Error (mV)</source>
  <translation>Error (mV)</translation></message>
<message><source>Why</source>
  <translation>Motivo</translation></message>
<message><source>Potential (mV)</source>
  <translation>Potencial (mV)</translation></message>
<message><source>The network</source>
  <translation>La red</translation></message>
<message><source>Triangles are the stations held fixed. Suspect readings are edged in orange.</source>
  <translation>Los triángulos son las estaciones que se mantienen fijas. Las lecturas sospechosas tienen borde naranja.</translation></message>
<message><source>Expected from noise (±2σ)</source>
  <translation>Esperado por el ruido (±2σ)</translation></message>
<message><source>Before the offsets were removed</source>
  <translation>Antes de eliminar los offsets</translation></message>
<message><source>The readings around a loop should add up to zero. Red is beyond 3σ.</source>
  <translation>Las lecturas de un circuito deberían sumar cero. El rojo indica más de 3σ.</translation></message>
<message><source>Less the offsets (mV)</source>
  <translation>Sin los offsets (mV)</translation></message>
<message><source>Length (m)</source>
  <translation>Longitud (m)</translation></message>
<message><source>Passes through</source>
  <translation>Pasa por</translation></message>
<message><source>|Standardised residual|</source>
  <translation>|Residuo estandarizado|</translation></message>
<message><source>Stretches</source>
  <translation>Tramos</translation></message>
<message><source>Read minus adjusted. The readings between two junctions share one standardised residual, which noise alone rarely takes above 3.</source>
  <translation>Valor leído menos valor ajustado. Las lecturas entre dos nodos comparten un mismo residuo estandarizado, que rara vez supera 3 solo por el ruido.</translation></message>
<message><source>Roughness</source>
  <translation>Rugosidad</translation></message>
<message><source>More smoothing lowers the roughness and raises the misfit.</source>
  <translation>Un mayor suavizado reduce la rugosidad y aumenta el desajuste.</translation></message>
<message><source>These equipotentials cover fewer than two stations and tie nothing: {features}. Draw them over the stations that touch the water.</source>
  <translation>Estas equipotenciales cubren menos de dos estaciones y no enlazan nada: {features}. Dibújelas sobre las estaciones que tocan el agua.</translation></message>
<message><source>skipped: no value, no geometry, or both ends at one station</source>
  <translation>omitida: sin valor, sin geometría o con ambos extremos en una misma estación</translation></message>
<message><source>set aside</source>
  <translation>descartada</translation></message>
<message><source>set aside, and no other readings join its stations</source>
  <translation>descartada, y ninguna otra lectura une sus estaciones</translation></message>
<message><source>Not used</source>
  <translation>No usada</translation></message>
<message><source>In no loop</source>
  <translation>En ningún circuito</translation></message>
<message><source>Residual under {a} mV</source>
  <translation>Residuo menor que {a} mV</translation></message>
<message><source>Suspect stretch</source>
  <translation>Tramo sospechoso</translation></message>
<message><source>Suspect reading</source>
  <translation>Lectura sospechosa</translation></message>
<message><source>Closes within 2σ</source>
  <translation>Cierra dentro de 2σ</translation></message>
<message><source>{likeliest}; repeat it first, though the error may be in {others} instead</source>
  <translation>{likeliest}; repítala primero, aunque el error también puede estar en {others}</translation></message>
<message><source>Suspect readings: {places}. Check them in the field book, and measure them again or set their field “exclude” to 1.</source>
  <translation>Lecturas sospechosas: {places}. Revíselas en la libreta y vuelva a medirlas o ponga 1 en su campo “exclude”.</translation></message>
<message><source>The survey falls into parts without these readings, which are set aside: {features}. Measure them again.</source>
  <translation>El levantamiento se divide en partes sin estas lecturas, que están descartadas: {features}. Vuelva a medirlas.</translation></message>
<message><source>There are no loops, so nothing checks the readings.</source>
  <translation>No hay circuitos, por lo que nada controla las lecturas.</translation></message>
<message><source>The loops imply a noise of {sigma:.3g} mV per reading.</source>
  <translation>Los circuitos implican un ruido de {sigma:.3g} mV por lectura.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows.</source>
  <translation>Los circuitos cierran peor de lo que admite un ruido de {sigma:.3g} mV.</translation></message>
<message><source>The loops close as well as a noise of {sigma:.3g} mV allows.</source>
  <translation>Los circuitos cierran tan bien como permite un ruido de {sigma:.3g} mV.</translation></message>
<message><source>Some readings look wrong. Places to measure again: {count}. The worst: {what}.</source>
  <translation>Algunas lecturas parecen erróneas. Lugares que volver a medir: {count}. El peor: {what}.</translation></message>
<message><source>No reading stands out as wrong.</source>
  <translation>Ninguna lectura destaca como errónea.</translation></message>
<message><source>{readings} readings give {stations} stations, from {low:.1f} to {high:.1f} mV. Independent loops: {loops}.</source>
  <translation>{readings} lecturas dan {stations} estaciones, de {low:.1f} a {high:.1f} mV. Circuitos independientes: {loops}.</translation></message>
<message><source>A typical station is known to ±{typical:.3g} mV (one standard error, relative to the reference); the worst, {name}, to ±{worst:.3g} mV.</source>
  <translation>Una estación típica se conoce con ±{typical:.3g} mV (un error estándar, respecto a la referencia); la peor, {name}, con ±{worst:.3g} mV.</translation></message>
<message><source>The errors allow for the suspect readings, and shrink once those are settled.</source>
  <translation>Los errores tienen en cuenta las lecturas sospechosas, y disminuirán cuando estas se aclaren.</translation></message>
<message><source>Readings that no loop checks: {count}.</source>
  <translation>Lecturas que ningún circuito controla: {count}.</translation></message>
<message><source>Compare two surveys</source>
  <translation>Comparar dos levantamientos</translation></message>
<message><source>Earlier potential field (mV; default sp_mv)</source>
  <translation>Campo del potencial anterior (mV; por defecto sp_mv)</translation></message>
<message><source>Stations of the earlier survey</source>
  <translation>Estaciones del levantamiento anterior</translation></message>
<message><source>Largest gap to match (m)</source>
  <translation>Mayor separación para emparejar (m)</translation></message>
<message><source>Area that has not changed</source>
  <translation>Zona que no ha cambiado</translation></message>
<message><source>Change</source>
  <translation>Cambio</translation></message>
<message><source>Number of matched stations</source>
  <translation>Número de estaciones emparejadas</translation></message>
<message><source>Number of stations with no match</source>
  <translation>Número de estaciones sin pareja</translation></message>
<message><source>Number of changed stations</source>
  <translation>Número de estaciones que han cambiado</translation></message>
<message><source>No change can be called significant: the surveys state no errors, and too few stable stations are there to show them.</source>
  <translation>Ningún cambio puede considerarse significativo: los levantamientos no indican errores, y hay muy pocas estaciones estables para mostrarlos.</translation></message>
<message><source>{count} of {total} stations have changed significantly. The largest change is {change:+.1f} ± {sigma:.1f} mV, at {name}.</source>
  <translation>{count} de {total} estaciones han cambiado de forma significativa. El mayor cambio es de {change:+.1f} ± {sigma:.1f} mV, en {name}.</translation></message>
<message><source>No change stands out. {count} of {total} stations are marked, and chance alone marks about one in twenty.</source>
  <translation>Ningún cambio destaca. Hay {count} de {total} estaciones marcadas, y el azar por sí solo marca alrededor de una de cada veinte.</translation></message>
<message><source>At a typical station, a change of over {limit:.2g} mV is significant.</source>
  <translation>En una estación típica, un cambio de más de {limit:.2g} mV es significativo.</translation></message>
<message><source>Matched within {tolerance:.3g} m: {count}. With no match: {new} of this survey, and {old} of the earlier one.</source>
  <translation>Emparejadas a menos de {tolerance:.3g} m: {count}. Sin pareja: {new} de este levantamiento y {old} del anterior.</translation></message>
<message><source>The zeros differ by {shift:+.1f} mV, which was removed.</source>
  <translation>Los ceros difieren en {shift:+.1f} mV, que se restaron.</translation></message>
<message><source>Each part had its own zero removed. Parts: {count}.</source>
  <translation>A cada parte se le restó su propio cero. Partes: {count}.</translation></message>
<message><source>The change on the map, and from station to station with its 95% limits.</source>
  <translation>El cambio en el mapa, y de estación en estación con sus límites del 95 %.</translation></message>
<message><source>Marked stations</source>
  <translation>Estaciones marcadas</translation></message>
<message><source>Change (mV)</source>
  <translation>Cambio (mV)</translation></message>
<message><source>Zeros</source>
  <translation>Ceros</translation></message>
<message><source>Part</source>
  <translation>Parte</translation></message>
<message><source>Earlier part</source>
  <translation>Parte anterior</translation></message>
<message><source>Stable stations</source>
  <translation>Estaciones estables</translation></message>
<message><source>Removed (mV)</source>
  <translation>Restado (mV)</translation></message>
<message><source>The errors include {scatter:.2g} mV of scatter that the surveys do not state.</source>
  <translation>Los errores incluyen {scatter:.2g} mV de dispersión que los levantamientos no declaran.</translation></message>
<message><source>Only in this survey</source>
  <translation>Solo en este levantamiento</translation></message>
<message><source>Only in the earlier survey</source>
  <translation>Solo en el levantamiento anterior</translation></message>
<message><source>Significant</source>
  <translation>Significativo</translation></message>
<message><source>Only one of the surveys has a CRS, and the other was taken to share it.</source>
  <translation>Solo uno de los levantamientos tiene SRC, y se supuso que el otro lo comparte.</translation></message>
<message><source>Unknown</source>
  <translation>Desconocido</translation></message>
<message><source>No significant change</source>
  <translation>Sin cambio significativo</translation></message>
<message><source>Map the potential (grid)</source>
  <translation>Generar el mapa de potencial (malla)</translation></message>
<message><source>Minimum curvature</source>
  <translation>Mínima curvatura</translation></message>
<message><source>Kriging</source>
  <translation>Kriging</translation></message>
<message><source>Linear</source>
  <translation>Lineal</translation></message>
<message><source>Cell size (m)</source>
  <translation>Tamaño de celda (m)</translation></message>
<message><source>Blank beyond this distance from a station (m)</source>
  <translation>Dejar en blanco más allá de esta distancia a una estación (m)</translation></message>
<message><source>Tension (minimum curvature)</source>
  <translation>Tensión (mínima curvatura)</translation></message>
<message><source>Standard error field (mV; default sigma_mv)</source>
  <translation>Campo del error estándar (mV; por defecto sigma_mv)</translation></message>
<message><source>Extent</source>
  <translation>Extensión</translation></message>
<message><source>Fade with distance from the stations</source>
  <translation>Atenuar con la distancia a las estaciones</translation></message>
<message><source>Standard error (kriging)</source>
  <translation>Error estándar (kriging)</translation></message>
<message><source>Only kriging gives an error raster, so none was written.</source>
  <translation>Solo el kriging da un ráster de error, por lo que no se escribió ninguno.</translation></message>
<message><source>Standard error</source>
  <translation>Error estándar</translation></message>
<message><source>The map has {columns} × {rows} cells of {cell:g} m. Blanking distance: {reach:.4g} m. Stations averaged with a close neighbour: {merged}.</source>
  <translation>El mapa tiene {columns} × {rows} celdas de {cell:g} m. Distancia a partir de la cual queda en blanco: {reach:.4g} m. Estaciones promediadas con una vecina cercana: {merged}.</translation></message>
<message><source>Fitted variogram: Matérn with ν = {smoothness:g}, scale {scale:.4g} m, sill {sill:.4g} mV², nugget {nugget:.3g} mV².</source>
  <translation>Variograma ajustado: Matérn con ν = {smoothness:g}, escala {scale:.4g} m, meseta {sill:.4g} mV², efecto pepita {nugget:.3g} mV².</translation></message>
<message><source>The stations come from {count} disconnected parts. Unless each part is tied to a known potential, the steps between them on the map mean nothing.</source>
  <translation>Las estaciones provienen de {count} partes desconectadas. A menos que cada parte esté enlazada a un potencial conocido, los saltos entre ellas en el mapa no significan nada.</translation></message>
<message><source>Potential field (mV; default sp_mv)</source>
  <translation>Campo del potencial (mV; por defecto sp_mv)</translation></message>
<message><source>Remove a trend</source>
  <translation>Eliminar una tendencia</translation></message>
<message><source>Trend</source>
  <translation>Tendencia</translation></message>
<message><source>elevation</source>
  <translation>elevación</translation></message>
<message><source>plane</source>
  <translation>plano</translation></message>
<message><source>quadratic</source>
  <translation>cuadrática</translation></message>
<message><source>Terrain model</source>
  <translation>Modelo del terreno</translation></message>
<message><source>Area of the fit</source>
  <translation>Área del ajuste</translation></message>
<message><source>Elevation field (m; default elev_m)</source>
  <translation>Campo de la elevación (m; por defecto elev_m)</translation></message>
<message><source>Stations with their trend</source>
  <translation>Estaciones con su tendencia</translation></message>
<message><source>Residual potentials, for mapping</source>
  <translation>Potenciales residuales, para el mapa</translation></message>
<message><source>Gradient (mV/m)</source>
  <translation>Gradiente (mV/m)</translation></message>
<message><source>Standard error of the gradient (mV/m)</source>
  <translation>Error estándar del gradiente (mV/m)</translation></message>
<message><source>Trend removal</source>
  <translation>Eliminación de la tendencia</translation></message>
<message><source>Trend (mV)</source>
  <translation>Tendencia (mV)</translation></message>
<message><source>Outside the fit</source>
  <translation>Fuera del ajuste</translation></message>
<message><source>Fitted</source>
  <translation>Ajustadas</translation></message>
<message><source>Set aside as anomalous</source>
  <translation>Descartadas por anómalas</translation></message>
<message><source>The potentials, and a map of what is left without the trend.</source>
  <translation>Los potenciales y un mapa de lo que queda sin la tendencia.</translation></message>
<message><source>SP changes by {slope:.3g} mV/m with elevation.</source>
  <translation>El PE varía {slope:.3g} mV/m con la elevación.</translation></message>
<message><source>In the middle of the stations, SP rises by {slope:.3g} mV/m towards {bearing:.0f}°.</source>
  <translation>En el centro de las estaciones, el PE aumenta {slope:.3g} mV/m hacia el azimut {bearing:.0f}°.</translation></message>
<message><source>The trend explains {percent:.0f}% of the variance of {count} fitted stations.</source>
  <translation>La tendencia explica el {percent:.0f}% de la varianza de {count} estaciones ajustadas.</translation></message>
<message><source>Its standard error is {error:.2g} mV/m, allowing for what neighbours share.</source>
  <translation>Su error estándar es de {error:.2g} mV/m, teniendo en cuenta lo que comparten las estaciones vecinas.</translation></message>
<message><source>So a broad anomaly could mimic this trend.</source>
  <translation>Por tanto, una anomalía amplia podría imitar esta tendencia.</translation></message>
<message><source>That is little. Fit over an area with no anomalies, or leave the trend in.</source>
  <translation>Es poco. Haga el ajuste en un área sin anomalías, o no elimine la tendencia.</translation></message>
<message><source>No station has an elevation. Give a DEM that covers them, or ELEVATION_FIELD.</source>
  <translation>Ninguna estación tiene elevación. Indique un DEM que las cubra, o ELEVATION_FIELD.</translation></message>
<message><source>These have no elevation, and get no trend: {features}.</source>
  <translation>Sin elevación y, por tanto, sin tendencia: {features}.</translation></message>
<message><source>Generate a sample survey</source>
  <translation>Generar un levantamiento de ejemplo</translation></message>
<message><source>Random seed</source>
  <translation>Semilla aleatoria</translation></message>
<message><source>Folder</source>
  <translation>Carpeta</translation></message>
<message><source>True potentials</source>
  <translation>Potenciales verdaderos</translation></message>
<message><source>Book of day {number}</source>
  <translation>Libreta del día {number}</translation></message>
<message><source>Repeat survey</source>
  <translation>Levantamiento repetido</translation></message>
<message><source>The sample would overwrite {files} in {folder}. Choose an empty folder.</source>
  <translation>El ejemplo sobrescribiría {files} en {folder}. Elija una carpeta vacía.</translation></message>
<message><source>Suggest where to measure next</source>
  <translation>Sugerir dónde seguir midiendo</translation></message>
<message><source>Number of ties</source>
  <translation>Número de enlaces</translation></message>
<message><source>Length of the wire (m)</source>
  <translation>Longitud del cable (m)</translation></message>
<message><source>Suggested ties</source>
  <translation>Enlaces sugeridos</translation></message>
<message><source>Walk in reverse</source>
  <translation>Recorrido en sentido inverso</translation></message>
<message><source>Ties are at most {length:.4g} m long.</source>
  <translation>Los enlaces miden como máximo {length:.4g} m.</translation></message>
<message><source>To measure the offset, walk in reverse from {first} to {last} ({count} readings), with the same electrodes and the same one in front. That gives it to {error:.2g} times the noise of a reading. The ties measure it too, if each is taken from rear to front.</source>
  <translation>Para medir el offset, camine en sentido inverso de {first} a {last} ({count} lecturas), con los mismos electrodos y el mismo delante. Así se conocerá con {error:.2g} veces el ruido de una lectura. Los enlaces también lo miden, si cada uno se toma de rear a front.</translation></message>
<message><source>Joins two parts</source>
  <translation>Une dos partes</translation></message>
<message><source>Lowers the errors</source>
  <translation>Reduce los errores</translation></message>
<message><source>3. Profiles</source>
  <translation>3. Perfiles</translation></message>
<message><source>Extract profiles</source>
  <translation>Extraer perfiles</translation></message>
<message><source>Spacing on the map (m)</source>
  <translation>Espaciado en el mapa (m)</translation></message>
<message><source>Stations, in place of a map</source>
  <translation>Estaciones, en lugar de un mapa</translation></message>
<message><source>Width of the corridor (m)</source>
  <translation>Ancho del corredor (m)</translation></message>
<message><source>Profile name field (default profile)</source>
  <translation>Campo del nombre del perfil (por defecto profile)</translation></message>
<message><source>Profile</source>
  <translation>Perfil</translation></message>
<message><source>Give either {raster} or {stations}: one of them supplies the potentials.</source>
  <translation>Indique {raster} o bien {stations}: solo una de las dos entradas aporta los potenciales.</translation></message>
<message><source>The line meets no data, and gives no profile.</source>
  <translation>La línea no pasa por ningún dato y no da ningún perfil.</translation></message>
<message><source>No line meets any data. Draw it over the map or the stations, or raise WIDTH.</source>
  <translation>Ninguna línea pasa por los datos. Dibújela sobre el mapa o las estaciones, o aumente WIDTH.</translation></message>
<message><source>{profile} at {distance:.5g} m</source>
  <translation>{profile} a {distance:.5g} m</translation></message>
<message><source>{count} points lie off the DEM or in its blanks, and have no elevation: {points}.</source>
  <translation>{count} puntos quedan fuera del MDE o en sus huecos, y no tienen elevación: {points}.</translation></message>
<message><source>The raster is sampled every {spacing:g} m.</source>
  <translation>El ráster se muestrea cada {spacing:g} m.</translation></message>
<message><source>{count} of {total} points lie where the raster is blank, and were left out.</source>
  <translation>{count} de {total} puntos caen donde el ráster está en blanco y se excluyeron.</translation></message>
<message><source>The corridor is {width:g} m wide.</source>
  <translation>El corredor tiene {width:g} m de ancho.</translation></message>
<message><source>Fit bodies</source>
  <translation>Ajustar cuerpos</translation></message>
<message><source>the best of all</source>
  <translation>el mejor de todos</translation></message>
<message><source>free shape factor</source>
  <translation>factor de forma libre</translation></message>
<message><source>sphere</source>
  <translation>esfera</translation></message>
<message><source>horizontal cylinder</source>
  <translation>cilindro horizontal</translation></message>
<message><source>vertical cylinder</source>
  <translation>cilindro vertical</translation></message>
<message><source>inclined sheet</source>
  <translation>lámina inclinada</translation></message>
<message><source>Model</source>
  <translation>Modelo</translation></message>
<message><source>Number of bodies (0 chooses)</source>
  <translation>Número de cuerpos (0: automático)</translation></message>
<message><source>Background</source>
  <translation>Fondo</translation></message>
<message><source>none</source>
  <translation>ninguno</translation></message>
<message><source>constant</source>
  <translation>constante</translation></message>
<message><source>linear</source>
  <translation>lineal</translation></message>
<message><source>The models tried. Δ is −2 ln of the likelihood under correlated noise, with a price for each body and unknown, less that of the chosen model. Within 2 they tie.</source>
  <translation>Los modelos probados. Δ es −2 ln de la verosimilitud con ruido correlacionado, con un precio por cada cuerpo e incógnita, menos el del modelo elegido. Con una diferencia de hasta 2 empatan.</translation></message>
<message><source>Import a profile</source>
  <translation>Importar un perfil</translation></message>
<message><source>Profile file</source>
  <translation>Archivo del perfil</translation></message>
<message><source>Line on the map</source>
  <translation>Línea en el mapa</translation></message>
<message><source>The readings are gradients, and were summed to potentials.</source>
  <translation>Las lecturas son gradientes y se sumaron para dar potenciales.</translation></message>
<message><source>No result. {why}</source>
  <translation>Sin resultado. {why}</translation></message>
<message><source>No station has both a distance and a value. Check their fields.</source>
  <translation>Ninguna estación tiene a la vez distancia y valor. Revise sus campos.</translation></message>
<message><source>No line is named “{name}”. The lines are: {lines}. Name each line as its profile in a field “profile”, or, for a single profile, select one line.</source>
  <translation>Ninguna línea se llama “{name}”. Las líneas son: {lines}. Dé a cada línea el nombre de su perfil en un campo “profile” o, si hay un solo perfil, seleccione una línea.</translation></message>
<message><source>The start of the line was taken as the distance {start:g} m.</source>
  <translation>El inicio de la línea se tomó como la distancia {start:g} m.</translation></message>
<message><source>The data run {beyond:.4g} m beyond the end of the line, which was extended straight on. Check that it is the right line.</source>
  <translation>Los datos llegan {beyond:.4g} m más allá del final de la línea, que se prolongó en línea recta. Compruebe que es la línea correcta.</translation></message>
<message><source>The data end before the middle of the line. Check that they are in metres.</source>
  <translation>Los datos terminan antes de la mitad de la línea. Compruebe que están en metros.</translation></message>
<message><source>Local wavenumber (Pham)</source>
  <translation>Número de onda local (Pham)</translation></message>
<message><source>Upward continuation (m)</source>
  <translation>Continuación ascendente (m)</translation></message>
<message><source>Width of the window (m)</source>
  <translation>Ancho de la ventana (m)</translation></message>
<message><source>Most sources on a profile</source>
  <translation>Máximo de fuentes por perfil</translation></message>
<message><source>Signal and wavenumbers</source>
  <translation>Señal y números de onda</translation></message>
<message><source>Analytic signal (mV/m)</source>
  <translation>Señal analítica (mV/m)</translation></message>
<message><source>Wavenumber (1/m)</source>
  <translation>Número de onda (1/m)</translation></message>
<message><source>The curves after an upward continuation of {height:.3g} m. The windows are shaded.</source>
  <translation>Las curvas tras una continuación ascendente de {height:.3g} m. Las ventanas están sombreadas.</translation></message>
<message><source>Sources</source>
  <translation>Fuentes</translation></message>
<message><source>Model: {names}.</source>
  <translation>Modelo: {names}.</translation></message>
<message><source>Crosses and brackets give 95% limits.</source>
  <translation>Las cruces y los paréntesis dan los límites al 95 %.</translation></message>
<message><source>Hollow or thin marks are in doubt.</source>
  <translation>Las marcas huecas o finas son dudosas.</translation></message>
<message><source>No source can be trusted.</source>
  <translation>Ninguna fuente es fiable.</translation></message>
<message><source>Method: {name}.</source>
  <translation>Método: {name}.</translation></message>
<message><source>The source at {distance} m along the line is {depth} m deep. Model: {model}.</source>
  <translation>La fuente a {distance} m a lo largo de la línea está a {depth} m de profundidad. Modelo: {model}.</translation></message>
<message><source>These are ideal bodies in uniform ground. A wider, shallower body can give the same anomaly, so take a depth as the greatest likely one.</source>
  <translation>Son cuerpos ideales en un terreno uniforme. Un cuerpo más ancho y más somero puede dar la misma anomalía, así que tome cada profundidad como la máxima probable.</translation></message>
<message><source>The data, the fit, the residuals and the bodies. Hollow ones are in doubt.</source>
  <translation>Los datos, el ajuste, los residuos y los cuerpos. Los símbolos huecos son dudosos.</translation></message>
<message><source>Depth (m)</source>
  <translation>Profundidad (m)</translation></message>
<message><source>Angle (°)</source>
  <translation>Ángulo (°)</translation></message>
<message><source>Half-length (m)</source>
  <translation>Semilongitud (m)</translation></message>
<message><source>Doubt</source>
  <translation>Duda</translation></message>
<message><source>The 95% limits are in brackets.</source>
  <translation>Los límites al 95 % están entre paréntesis.</translation></message>
<message><source>This method gives no limits. “Fit bodies” does.</source>
  <translation>Este método no da límites. “Ajustar cuerpos” sí los da.</translation></message>
<message><source>Shape factor (El-Araby)</source>
  <translation>Factor de forma (El-Araby)</translation></message>
<message><source>Origin (m along the profile)</source>
  <translation>Origen (m a lo largo del perfil)</translation></message>
<message><source>Offset s (m)</source>
  <translation>Separación s (m)</translation></message>
<message><source>Base level (mV)</source>
  <translation>Nivel de base (mV)</translation></message>
<message><source>Stanley's construction gave an origin of {origin:.4g} m and a base level of {base:.3g} mV. The values used are {used:.4g} m and {level:.3g} mV.</source>
  <translation>La construcción de Stanley dio un origen de {origin:.4g} m y un nivel de base de {base:.3g} mV. Los valores usados son {used:.4g} m y {level:.3g} mV.</translation></message>
<message><source>Every usable offset s. The line marks the one with the least RMS.</source>
  <translation>Todas las separaciones s utilizables. La línea marca la de menor RMS.</translation></message>
<message><source>4. Sections</source>
  <translation>4. Secciones</translation></message>
<message><source>{parameter} is too near zero for flow to make any potential. Correct or clear it.</source>
  <translation>{parameter} está demasiado cerca de cero para que el flujo genere potencial. Corríjalo o déjelo vacío.</translation></message>
<message><source>A water table {depth:g} m down is too deep for a section {length:.4g} m long. Lower WATER_DEPTH to less than that length.</source>
  <translation>Un nivel freático a {depth:g} m es demasiado profundo para una sección de {length:.4g} m de largo. Reduzca WATER_DEPTH a menos de esa longitud.</translation></message>
<message><source>Water enters from {a:.4g} to {b:.4g} m, and leaves from {c:.4g} to {d:.4g} m.</source>
  <translation>El agua entra de {a:.4g} a {b:.4g} m, y sale de {c:.4g} a {d:.4g} m.</translation></message>
<message><source>Rain falls on all the ground, and leaves from {c:.4g} to {d:.4g} m.</source>
  <translation>La lluvia cae sobre todo el terreno, y sale de {c:.4g} a {d:.4g} m.</translation></message>
<message><source>The water flows uphill. Check the zones and the sign of the coupling.</source>
  <translation>El agua fluye cuesta arriba. Revise las zonas y el signo del acoplamiento.</translation></message>
<message><source>Not used with this kind of flow: {parameters}.</source>
  <translation>No se usa con este tipo de flujo: {parameters}.</translation></message>
<message><source>These wells lie outside the aquifer, and cannot be used: {features}. Check their distances and depths, or enlarge the aquifer.</source>
  <translation>Estos pozos están fuera del acuífero y no se pueden usar: {features}. Revise sus distancias y profundidades, o amplíe el acuífero.</translation></message>
<message><source>Elevation</source>
  <translation>Elevación</translation></message>
<message><source>Depth</source>
  <translation>Profundidad</translation></message>
<message><source>The head drops by {drop:.3g} m between the zones.</source>
  <translation>La carga baja {drop:.3g} m entre las zonas.</translation></message>
<message><source>The head drops by {drop:.3g} m along the line.</source>
  <translation>La carga baja {drop:.3g} m a lo largo de la línea.</translation></message>
<message><source>The flux is {flux:.3g} m²/s.</source>
  <translation>El caudal es de {flux:.3g} m²/s.</translation></message>
<message><source>Dots are wells.</source>
  <translation>Los puntos son pozos.</translation></message>
<message><source>Hydraulic conductivity</source>
  <translation>Conductividad hidráulica</translation></message>
<message><source>Head</source>
  <translation>Carga hidráulica</translation></message>
<message><source>The line marks the smoothing λ with the least ABIC.</source>
  <translation>La línea marca el suavizado λ con el menor ABIC.</translation></message>
<message><source>ABIC in the last smooth step, with the chosen λ, and the misfit.</source>
  <translation>ABIC en el último paso de la inversión suave, con el λ elegido, y el desajuste.</translation></message>
<message><source>Head (m)</source>
  <translation>Carga hidráulica (m)</translation></message>
<message><source>Residual (m)</source>
  <translation>Residuo (m)</translation></message>
<message><source>Contours give the head in metres. The thick line is the water table.</source>
  <translation>Las isolíneas dan la carga en metros. La línea gruesa es el nivel freático.</translation></message>
<message><source>Contours give the head in metres. Water enters at ▼ and leaves at ▲.</source>
  <translation>Las isolíneas dan la carga en metros. El agua entra en ▼ y sale en ▲.</translation></message>
<message><source>Model groundwater flow</source>
  <translation>Modelar el flujo de agua subterránea</translation></message>
<message><source>Bodies</source>
  <translation>Cuerpos</translation></message>
<message><source>Head drop (m)</source>
  <translation>Caída de carga hidráulica (m)</translation></message>
<message><source>Modelled profile</source>
  <translation>Perfil modelado</translation></message>
<message><source>Section cells</source>
  <translation>Celdas de la sección</translation></message>
<message><source>Flux (m²/s)</source>
  <translation>Caudal (m²/s)</translation></message>
<message><source>These bodies miss the aquifer: {features}. Draw them with x as the distance along the profile and y as the elevation.</source>
  <translation>Estos cuerpos quedan fuera del acuífero: {features}. Dibújelos con x como distancia a lo largo del perfil e y como elevación.</translation></message>
<message><source>Modelled flow</source>
  <translation>Flujo modelado</translation></message>
<message><source>The head rises up to {height:.3g} m above the ground, so this ground cannot take so much rain. Lower it, or raise the permeability.</source>
  <translation>La carga sube hasta {height:.3g} m sobre el terreno, así que este no puede absorber tanta lluvia. Redúzcala o aumente la permeabilidad.</translation></message>
<message><source>Give a head drop or a flux, not both: each follows from the other.</source>
  <translation>Indique una caída de carga hidráulica o un caudal, no ambos: cada uno se deduce del otro.</translation></message>
<message><source>With no head drop and no flux given, a drop of {drop:.4g} m was used.</source>
  <translation>Como no se indicó caída de carga hidráulica ni caudal, se usó una caída de {drop:.4g} m.</translation></message>
<message><source>Model current sources</source>
  <translation>Modelar fuentes de corriente</translation></message>
<message><source>Current enters the ground at ▲, and leaves it at ▼.</source>
  <translation>La corriente entra en el terreno en ▲, y sale en ▼.</translation></message>
<message><source>Potential of sources</source>
  <translation>Potencial de las fuentes</translation></message>
<message><source>The sources give an anomaly with a range of {range:.4g} mV.</source>
  <translation>Las fuentes dan una anomalía con un rango de {range:.4g} mV.</translation></message>
<message><source>The field “{field}” is for the other STRIKE, and was read as “{own}”. Check STRIKE.</source>
  <translation>El campo “{field}” corresponde al otro STRIKE, y se leyó como “{own}”. Revise STRIKE.</translation></message>
<message><source>A source must lie below the ground and within 20 lengths of the profile. Correct dist_m and depth_m, which is positive down, in {features}.</source>
  <translation>Una fuente debe estar bajo la superficie y a no más de 20 veces la longitud del perfil. Corrija dist_m y depth_m, que es positiva hacia abajo, en {features}.</translation></message>
<message><source>Import a resistivity section</source>
  <translation>Importar una sección de resistividad</translation></message>
<message><source>Resistivity model</source>
  <translation>Modelo de resistividad</translation></message>
<message><source>Vertical coordinate</source>
  <translation>Coordenada vertical</translation></message>
<message><source>depth</source>
  <translation>profundidad</translation></message>
<message><source>Sensitivity column</source>
  <translation>Columna de la sensibilidad</translation></message>
<message><source>Resistivity section</source>
  <translation>Sección de resistividad</translation></message>
<message><source>Resistivity</source>
  <translation>Resistividad</translation></message>
<message><source>The cells lie on one line, so no picture of them was written.</source>
  <translation>Las celdas están alineadas, así que no se escribió ninguna imagen de ellas.</translation></message>
<message><source>The file's own coordinates lie far from the line, and were not used.</source>
  <translation>Las coordenadas del propio archivo están lejos de la línea y no se usaron.</translation></message>
<message><source>The section starts at {start:g} m and misses the line, which is {length:.5g} m long. Draw the line from the section's distance 0.</source>
  <translation>La sección empieza en {start:g} m y queda fuera de la línea, que mide {length:.5g} m. Dibuje la línea desde la distancia 0 de la sección.</translation></message>
<message><source>The file has map coordinates. Give their CRS to put it on the map.</source>
  <translation>El archivo tiene coordenadas de mapa. Indique su SRC para ubicarlo en el mapa.</translation></message>
<message><source>{parameter} holds {count} lines. Select one, and use selected features only.</source>
  <translation>{parameter} contiene {count} líneas. Seleccione una y use solo los objetos seleccionados.</translation></message>
<message><source>Invert for water head</source>
  <translation>Invertir para obtener la carga hidráulica</translation></message>
<message><source>The profile fixes the head near the ground. Deeper down, the head is only a smooth continuation. Its level comes from the wells, or else from the ground at the outlet.</source>
  <translation>El perfil determina la carga hidráulica cerca de la superficie. A más profundidad, la carga es solo una continuación suave. Su nivel proviene de los pozos o, en su defecto, de la superficie en la zona de salida.</translation></message>
<message><source>Invert for permeability (hydraulic conductivity)</source>
  <translation>Invertir la permeabilidad (conductividad hidráulica)</translation></message>
<message><source>smooth</source>
  <translation>suave</translation></message>
<message><source>compact</source>
  <translation>compacto</translation></message>
<message><source>Most iterations</source>
  <translation>Máximo de iteraciones</translation></message>
<message><source>Least hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica mínima (m/s)</translation></message>
<message><source>Greatest hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica máxima (m/s)</translation></message>
<message><source>The hydraulic conductivity is highest, {k:.2g} m/s, at {distance:.3g} m along the line.</source>
  <translation>La conductividad hidráulica es máxima, {k:.2g} m/s, a {distance:.3g} m a lo largo de la línea.</translation></message>
<message><source>The hydraulic conductivity is lowest, {k:.2g} m/s, at {distance:.3g} m along the line.</source>
  <translation>La conductividad hidráulica es mínima, {k:.2g} m/s, a {distance:.3g} m a lo largo de la línea.</translation></message>
<message><source>The data need no contrast of permeability.</source>
  <translation>Los datos no requieren ningún contraste de permeabilidad.</translation></message>
<message><source>No extreme of the permeability is sound enough to quote: see the warnings.</source>
  <translation>Ningún extremo de la permeabilidad es lo bastante fiable para citarlo: vea los avisos.</translation></message>
<message><source>This method sees flat channels and upright barriers. It hardly sees flat barriers or upright channels, and it cannot tell depth: a body is drawn where the smoothing puts it.</source>
  <translation>Este método detecta canales horizontales y barreras verticales. Apenas detecta barreras horizontales o canales verticales, y no determina la profundidad: un cuerpo se dibuja donde lo coloca el suavizado.</translation></message>
<message><source>Invert for current sources</source>
  <translation>Invertir para obtener fuentes de corriente</translation></message>
<message><source>No net current</source>
  <translation>Corriente neta nula</translation></message>
<message><source>Depth weighting</source>
  <translation>Ponderación por profundidad</translation></message>
<message><source>Noise-to-signal ratio</source>
  <translation>Relación ruido/señal</translation></message>
<message><source>Sources only under the signal</source>
  <translation>Fuentes solo bajo la señal</translation></message>
<message><source>Poles and dipoles</source>
  <translation>Polos y dipolos</translation></message>
<message><source>Current sources</source>
  <translation>Fuentes de corriente</translation></message>
<message><source>The cells show currents even where there is only noise. Ask for SOURCES, or for the report, to have them tested.</source>
  <translation>Las celdas muestran corrientes incluso donde solo hay ruido. Pida SOURCES, o el informe, para que se comprueben.</translation></message>
<message><source>Do not read sources into the cells, which fit whatever the profile holds.</source>
  <translation>No vea fuentes en las celdas, que se ajustan a todo lo que contenga el perfil.</translation></message>
<message><source>Many sets of sources fit one profile. Trust positions along the line more than depths. A source under another is hardly seen, and all currents scale with the conductivity.</source>
  <translation>Muchos conjuntos de fuentes se ajustan a un mismo perfil. Confíe más en las posiciones a lo largo de la línea que en las profundidades. Una fuente situada bajo otra apenas se detecta, y todas las corrientes son proporcionales a la conductividad.</translation></message>
<message><source>A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.</source>
  <translation>Un {kind} de {strength} {unit} está a {distance} m a lo largo de la línea, a {depth} m de profundidad.</translation></message>
<message><source>Source</source>
  <translation>Fuente</translation></message>
<message><source>Strength</source>
  <translation>Intensidad</translation></message>
<message><source>The 95% limits are in brackets. An angle is that of the positive end: 0° along the line, and 90° up. Stars mark these sources on the section, hollow if in doubt.</source>
  <translation>Los límites del 95 % van entre paréntesis. El ángulo es el del extremo positivo: 0° a lo largo de la línea y 90° hacia arriba. Unas estrellas marcan estas fuentes en la sección, huecas si son dudosas.</translation></message>
<message><source>Grey veils what the data hardly see. A resolution of 1 would mean that the data alone fix a cell; near 0, its value comes from the preference for compact or smooth sources.</source>
  <translation>El gris vela lo que los datos apenas detectan. Una resolución de 1 significaría que los datos por sí solos determinan una celda; cerca de 0, su valor proviene de la preferencia por fuentes compactas o suaves.</translation></message>
<message><source>The misfit after each iteration.</source>
  <translation>El desajuste tras cada iteración.</translation></message>
<message><source>Uniform resistivity (Ω·m)</source>
  <translation>Resistividad uniforme (Ω·m)</translation></message>
<message><source>Depth of the section (m)</source>
  <translation>Profundidad de la sección (m)</translation></message>
<message><source>Cell width (m)</source>
  <translation>Ancho de celda (m)</translation></message>
<message><source>Cell height (m)</source>
  <translation>Alto de celda (m)</translation></message>
<message><source>between two zones</source>
  <translation>entre dos zonas</translation></message>
<message><source>under rain</source>
  <translation>bajo lluvia</translation></message>
<message><source>under a water table</source>
  <translation>bajo un nivel freático</translation></message>
<message><source>Flow</source>
  <translation>Flujo</translation></message>
<message><source>Rain that infiltrates (mm a year)</source>
  <translation>Lluvia que se infiltra (mm al año)</translation></message>
<message><source>Depth of the water table (m)</source>
  <translation>Profundidad del nivel freático (m)</translation></message>
<message><source>Background hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica de fondo (m/s)</translation></message>
<message><source>Streaming current coefficient (A/m²)</source>
  <translation>Coeficiente de corriente electrocinética (A/m²)</translation></message>
<message><source>Water enters from (m)</source>
  <translation>El agua entra desde (m)</translation></message>
<message><source>Water enters up to (m)</source>
  <translation>El agua entra hasta (m)</translation></message>
<message><source>Water leaves from (m)</source>
  <translation>El agua sale desde (m)</translation></message>
<message><source>Water leaves up to (m)</source>
  <translation>El agua sale hasta (m)</translation></message>
<message><source>Coupling section</source>
  <translation>Sección de acoplamiento</translation></message>
<message><source>long across the line</source>
  <translation>alargadas a través de la línea</translation></message>
<message><source>compact, under the line</source>
  <translation>compactas, bajo la línea</translation></message>
<message><source>Shape of the sources</source>
  <translation>Forma de las fuentes</translation></message>
<message><source>Noise (mV)</source>
  <translation>Ruido (mV)</translation></message>
<message><source>Wells</source>
  <translation>Pozos</translation></message>
<message><source>Noise of a head (m)</source>
  <translation>Ruido de una carga hidráulica (m)</translation></message>
<message><source>on the map, beside the profile</source>
  <translation>en el mapa, junto al perfil</translation></message>
<message><source>on distance and elevation axes</source>
  <translation>en ejes de distancia y elevación</translation></message>
<message><source>Place of the raster</source>
  <translation>Ubicación del ráster</translation></message>
<message><source>Gap between the line and the raster (m)</source>
  <translation>Separación entre la línea y el ráster (m)</translation></message>
<message><source>Section</source>
  <translation>Sección</translation></message>
<message><source>Frame of the section</source>
  <translation>Marco de la sección</translation></message>
<message><source>Misfit (mV)</source>
  <translation>Desajuste (mV)</translation></message>
<message><source>Noise</source>
  <translation>Ruido</translation></message>
<message><source>Iteration</source>
  <translation>Iteración</translation></message>
<message><source>A section of {columns} × {rows} cells fits the profile to {rms:.3g} mV. The noise was taken as {noise:.3g} mV.</source>
  <translation>Una sección de {columns} × {rows} celdas se ajusta al perfil con un error de {rms:.3g} mV. Se tomó un ruido de {noise:.3g} mV.</translation></message>
<message><source>The section “{layer}”: {doubt}.</source>
  <translation>La sección “{layer}”: {doubt}.</translation></message>
<message><source>Neighbouring stations were averaged, to at most {limit}.</source>
  <translation>Se promediaron estaciones vecinas para dejar {limit} como máximo.</translation></message>
<message><source>Frame</source>
  <translation>Marco</translation></message>
<message><source>To the line's ends</source>
  <translation>Hacia los extremos de la línea</translation></message>
<message><source>The computer ran out of memory. Use fewer data or larger cells.</source>
  <translation>El equipo se quedó sin memoria. Use menos datos o celdas más grandes.</translation></message>
<message><source>The Python library {name} is missing from this QGIS. On Linux, install the package python3-{name}; on Windows, add it with OSGeo4W Setup; on macOS, use the official QGIS installer. Then restart QGIS.</source>
  <translation>En este QGIS falta la biblioteca de Python {name}. En Linux, instale el paquete python3-{name}; en Windows, añádala con OSGeo4W Setup; en macOS, use el instalador oficial de QGIS. Después reinicie QGIS.</translation></message>
<message><source>{parameter} is empty. Choose a layer for it.</source>
  <translation>El parámetro {parameter} está vacío. Elija una capa para él.</translation></message>
<message><source>{parameter} is not a number.</source>
  <translation>{parameter} no es un número.</translation></message>
<message><source>{parameter} must be above zero. Correct or clear it.</source>
  <translation>{parameter} debe ser mayor que cero. Corrija o borre el valor.</translation></message>
<message><source>{parameter} has no such option. Give a whole number from 0 to {last}.</source>
  <translation>{parameter} no tiene esa opción. Indique un entero de 0 a {last}.</translation></message>
<message><source>The layer for {parameter} cannot be opened. Check that it exists and is readable.</source>
  <translation>No se puede abrir la capa de {parameter}. Compruebe que existe y que se puede leer.</translation></message>
<message><source>A contour interval of {interval:g} mV gives more than {limit} levels. Try {better:g} mV.</source>
  <translation>Un intervalo entre isolíneas de {interval:g} mV da más de {limit} niveles. Pruebe con {better:g} mV.</translation></message>
<message><source>none (local coordinates)</source>
  <translation>ninguno (coordenadas locales)</translation></message>
<message><source>Add files…</source>
  <translation>Añadir archivos…</translation></message>
<message><source>Remove</source>
  <translation>Quitar</translation></message>
<message><source>pair {name}</source>
  <translation>par {name}</translation></message>
<message><source>line {name}</source>
  <translation>línea {name}</translation></message>
<message><source>no line</source>
  <translation>sin línea</translation></message>
<message><source>These elevations are no-data codes, or lie far above or below those of their neighbours, and were not used: {stations}. Correct or clear them.</source>
  <translation>Estas elevaciones son códigos de ausencia de datos, o quedan muy por encima o por debajo de las vecinas, y no se usaron: {stations}. Corríjalas o déjelas vacías.</translation></message>
<message><source>In “{layer}”, these elevations are no-data codes, or lie far above or below the rest of the model, and were not used: {features}. Correct them.</source>
  <translation>En “{layer}”, estas elevaciones son códigos de ausencia de datos, o quedan muy por encima o por debajo del resto del modelo, y no se usaron: {features}. Corríjalas.</translation></message>
<message><source>The DEM drops abruptly to cells of exactly 0, as a clipped DEM does, so its zeros were taken as no data. Set its no-data value to 0. If the zeros are the sea, add 0.01 m to the DEM with the raster calculator.</source>
  <translation>El MDE cae bruscamente a celdas de exactamente 0, como un MDE recortado, por lo que sus ceros se tomaron como ausencia de datos. Fije su valor sin datos en 0. Si los ceros son el mar, sume 0.01 m al MDE con la calculadora ráster.</translation></message>
<message><source>Some cells of the DEM hold no-data codes, or lie far above or below their neighbours, and were not used. Set its no-data value, or correct those cells.</source>
  <translation>Algunas celdas del MDE contienen códigos de ausencia de datos, o quedan muy por encima o por debajo de sus vecinas, y no se usaron. Fije su valor sin datos o corrija esas celdas.</translation></message>
<message><source>This affects: {stations}.</source>
  <translation>Esto afecta a: {stations}.</translation></message>
<message><source>The DEM states its elevations in units of {size:.4g} m (a foot is 0.3048 m), and they were converted to metres.</source>
  <translation>El MDE da sus elevaciones en unidades de {size:.4g} m (un pie son 0.3048 m), y se convirtieron a metros.</translation></message>
<message><source>The DEM states no unit, and its values are 3.28 times the stations' elevations. It was taken to be in feet, and is used in metres.</source>
  <translation>El MDE no indica unidad, y sus valores son 3.28 veces las elevaciones de las estaciones. Se supuso que está en pies, y se usa en metros.</translation></message>
<message><source>The DEM and the stations' elevations differ by a factor of 3.28, so one of them is in feet where metres are expected, or the reverse. The DEM was used: check the units of both.</source>
  <translation>El MDE y las elevaciones de las estaciones difieren en un factor de 3.28: uno de los dos está en pies donde se esperan metros, o al revés. Se usó el MDE: compruebe las unidades de ambos.</translation></message>
<message><source>The DEM's relief differs from the stations' elevations by about {misfit:.3g} m. The DEM was used: check that it is the terrain, and in metres.</source>
  <translation>El relieve del MDE difiere de las elevaciones de las estaciones en unos {misfit:.3g} m. Se usó el MDE: compruebe que es el terreno y que está en metros.</translation></message>
<message><source>The DEM's CRS is in feet, and the DEM does not state the unit of its elevations, which were taken as metres. If they are feet, multiply the DEM by 0.3048 with the raster calculator.</source>
  <translation>El SRC del MDE está en pies, y el MDE no indica la unidad de sus elevaciones, que se tomaron como metros. Si son pies, multiplique el MDE por 0.3048 con la calculadora ráster.</translation></message>
<message><source>The field “{field}” holds text that is not a number, such as “{text}”, in {features}. Correct or clear those values, or choose another field.</source>
  <translation>El campo “{field}” contiene texto que no es un número, como “{text}”, en {features}. Corrija o borre esos valores, o elija otro campo.</translation></message>
<message><source>The field “{field}” holds values that are not times, such as “{text}”, in {features}. Write them as 2024-02-13 08:05, or as 08:05.</source>
  <translation>El campo “{field}” contiene valores que no son horas, como “{text}”, en {features}. Escríbalos como 2024-02-13 08:05 o como 08:05.</translation></message>
<message><source>feature {id}</source>
  <translation>el objeto {id}</translation></message>
<message><source>features {ids}</source>
  <translation>los objetos {ids}</translation></message>
<message><source>Every feature of “{layer}” is set aside by its field “exclude”. Put 0 in those that are to be used.</source>
  <translation>Todos los objetos de “{layer}” están descartados por su campo “exclude”. Ponga 0 en los que deban usarse.</translation></message>
<message><source>Set aside by the field “exclude” ({count}): {features}.</source>
  <translation>Descartado por el campo “exclude” ({count}): {features}.</translation></message>
<message><source>No feature of “{layer}” has both a position and a value in “{field}”. Choose the field that holds the values, or another layer.</source>
  <translation>Ningún objeto de “{layer}” tiene a la vez posición y un valor en “{field}”. Elija el campo que contiene los valores, u otra capa.</translation></message>
<message><source>Skipped {count} of {total} features of “{layer}” that lack a position or a value in “{field}”: {features}.</source>
  <translation>Se omitieron {count} de {total} objetos de “{layer}” que carecen de posición o de valor en “{field}”: {features}.</translation></message>
<message><source>“{field}” must be above zero, and is not in {features} of “{layer}”. Correct it. It must not be a logarithm.</source>
  <translation>“{field}” debe ser mayor que cero, y no lo es en {features} de “{layer}”. Corríjalo. No puede ser un logaritmo.</translation></message>
<message><source>“{layer}” has no field “{field}”. Its fields are: {fields}.</source>
  <translation>“{layer}” no tiene el campo “{field}”. Sus campos son: {fields}.</translation></message>
<message><source>Add that field, or rename the one that holds it.</source>
  <translation>Añada ese campo o cambie el nombre del que contiene esos datos.</translation></message>
<message><source>Choose one in {parameter}.</source>
  <translation>Elija uno en {parameter}.</translation></message>
<message><source>rows {numbers}</source>
  <translation>las filas {numbers}</translation></message>
<message><source>QGIS cannot transform coordinates from {source} to {target}. If it could earlier, restart QGIS. Otherwise put all the layers into one CRS.</source>
  <translation>QGIS no puede transformar las coordenadas de {source} a {target}. Si antes podía, reinicie QGIS. Si no, ponga todas las capas en un mismo SRC.</translation></message>
<message><source>Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which they were measured.</source>
  <translation>Coordenadas como {x:.10g}, {y:.10g} no corresponden al SRC {crs}. Establezca el SRC en el que se midieron.</translation></message>
<message><source>A line has no length. Draw it with at least two vertices.</source>
  <translation>Una línea tiene longitud nula. Dibújela con al menos dos vértices.</translation></message>
<message><source>Skipped lines of no length: {features}.</source>
  <translation>Se omitieron líneas de longitud nula: {features}.</translation></message>
<message><source>Skipped {count} readings that run from a station to itself: {features}. If they join two stations, correct the names or lower the snapping tolerance.</source>
  <translation>Se omitieron {count} lecturas que van de una estación a sí misma: {features}. Si unen dos estaciones, corrija los nombres o reduzca la tolerancia de autoensamblado.</translation></message>
<message><source>These are pieces of a reading that is set aside, yet are still used: {features}. Exclude them too, or exclude the reading before tying crossings.</source>
  <translation>Estos son fragmentos de una lectura descartada y aún se usan: {features}. Exclúyalos también, o excluya la lectura antes de enlazar los cruces.</translation></message>
<message><source>Every reading runs from a station to itself. Check the rear and front fields, or lower the snapping tolerance.</source>
  <translation>Todas las lecturas van de una estación a sí misma. Revise los campos de las estaciones trasera y delantera, o reduzca la tolerancia de autoensamblado.</translation></message>
<message><source>The noise in “{field}” is empty, zero or negative in {features}. Enter values above zero, or clear them and give {parameter} to stand in.</source>
  <translation>El ruido de “{field}” está vacío, es cero o es negativo en {features}. Introduzca valores mayores que cero, o bórrelos e indique {parameter} para sustituirlos.</translation></message>
<message><source>Some books state no noise ({books}), so that of the others was not used. To use it, give {parameter} to stand in.</source>
  <translation>Algunas libretas no indican el ruido ({books}), así que no se usó el de las demás. Para usarlo, indique {parameter} como sustituto.</translation></message>
<message><source>The coordinates were converted to the unit of the CRS.</source>
  <translation>Las coordenadas se convirtieron a la unidad del SRC.</translation></message>
<message><source>Longitudes and latitudes were taken to be on WGS 84.</source>
  <translation>Se supuso que las longitudes y latitudes están en WGS 84.</translation></message>
<message><source>The coordinates look like degrees. Choose a geographic CRS, such as EPSG:4326.</source>
  <translation>Las coordenadas parecen grados. Elija un SRC geográfico, como EPSG:4326.</translation></message>
<message><source>No CRS was given, so the coordinates are taken as metres on a local grid.</source>
  <translation>No se indicó un SRC, por lo que las coordenadas se toman como metros en un sistema local.</translation></message>
<message><source>“{x}” holds latitudes and “{y}” longitudes, so the axes were swapped.</source>
  <translation>“{x}” contiene latitudes y “{y}” longitudes, por lo que se intercambiaron los ejes.</translation></message>
<message><source>“{x}” was read as the longitude and “{y}” as the latitude, but the reverse is possible too. Say which is which with {x_setting} and {y_setting}.</source>
  <translation>“{x}” se leyó como la longitud y “{y}” como la latitud, pero también es posible lo contrario. Indíquelo con {x_setting} y {y_setting}.</translation></message>
<message><source>The coordinates are in feet, but “{column}” states no unit and was read as metres. Add (ft) or (m) to its heading.</source>
  <translation>Las coordenadas están en pies, pero “{column}” no indica ninguna unidad y se leyó en metros. Añada (ft) o (m) a su encabezado.</translation></message>
<message><source>As written, the positions lie outside the area of {crs}, so the axes were swapped: “{y}” is taken as x and “{x}” as y.</source>
  <translation>Tal como están escritas, las posiciones quedan fuera del área de {crs}, así que se intercambiaron los ejes: “{y}” se toma como x y “{x}” como y.</translation></message>
<message><source>Each position was read as latitude, then longitude. Check it on the map.</source>
  <translation>Cada posición se leyó como latitud y luego longitud. Compruébelo en el mapa.</translation></message>
<message><source>“{x}” and “{y}” hold coordinates, and nothing tells which is the easting or longitude. Say so with {x_setting} and {y_setting}, or give a projected CRS.</source>
  <translation>“{x}” y “{y}” contienen coordenadas, y nada indica cuál es el este o la longitud. Indíquelo con {x_setting} y {y_setting}, o dé un SRC proyectado.</translation></message>
<message><source>The positions lie far outside the area of {crs}. Check the CRS, the signs and the order of the coordinates.</source>
  <translation>Las posiciones quedan muy lejos del área de {crs}. Compruebe el SRC, los signos y el orden de las coordenadas.</translation></message>
<message><source>{parameter} is {value:g}, which is not physically possible. Give a value from {least} to {most} {unit}, or clear it.</source>
  <translation>{parameter} vale {value:g}, lo que es físicamente imposible. Dé un valor de {least} a {most} {unit} o déjelo vacío.</translation></message>
<message><source>“{field}” of “{layer}” has values that are not physically possible, such as {value:g}, in {features}. Give values from {least} to {most} {unit}, or clear them.</source>
  <translation>“{field}” de “{layer}” tiene valores físicamente imposibles, como {value:g}, en {features}. Dé valores de {least} a {most} {unit} o déjelos vacíos.</translation></message>
<message><source>{parameter} needs a raster file. Export it as a GeoTIFF.</source>
  <translation>{parameter} necesita un archivo ráster. Expórtelo como GeoTIFF.</translation></message>
<message><source>The raster is damaged or cut short. Export or copy it again.</source>
  <translation>El ráster está dañado o incompleto. Expórtelo o cópielo de nuevo.</translation></message>
<message><source>A stretch of the line was surveyed more than once, and all its readings were kept in one profile. If they are different surveys, select the stations of one, and use selected features only.</source>
  <translation>Un tramo de la línea se midió más de una vez, y todas sus lecturas se mantuvieron en un solo perfil. Si son levantamientos distintos, seleccione las estaciones de uno y use solo los objetos seleccionados.</translation></message>
<message><source>The line was surveyed more than once, so each survey is a profile of its own: {names}.</source>
  <translation>La línea se midió más de una vez, por lo que cada levantamiento es un perfil aparte: {names}.</translation></message>
<message><source>The layer compares two surveys, so its field change_mv is used.</source>
  <translation>La capa compara dos levantamientos, así que se usa su campo change_mv.</translation></message>
<message><source>The trend is still in sp_mv, which was used. For what is left without it, take the output DETRENDED, or choose resid_mv in VALUE_FIELD.</source>
  <translation>La tendencia sigue en sp_mv, que es el campo usado. Para lo que queda sin ella, tome la salida DETRENDED o elija resid_mv en VALUE_FIELD.</translation></message>
<message><source>The layer for {parameter} is empty. Choose one with features, or, if only selected features are used, select some.</source>
  <translation>La capa de {parameter} está vacía. Elija una con objetos o, si se usan solo los objetos seleccionados, seleccione algunos.</translation></message>
<message><source>points</source>
  <translation>puntos</translation></message>
<message><source>lines</source>
  <translation>líneas</translation></message>
<message><source>polygons</source>
  <translation>polígonos</translation></message>
<message><source>{parameter} needs a layer of {kind}, and “{layer}” is not one. Choose another. CSV and XLSX files keep no geometry: save layers as GeoPackage.</source>
  <translation>{parameter} necesita una capa de {kind}, y “{layer}” no lo es. Elija otra. Los archivos CSV y XLSX no conservan la geometría: guarde las capas como GeoPackage.</translation></message>
<message><source>The CRS of “{layer}” has elevations in feet, but the field “{field}” was taken as metres. If it is in feet, rename it elev_ft and choose it as the elevation field, or convert it.</source>
  <translation>El SRC de “{layer}” tiene elevaciones en pies, pero el campo “{field}” se tomó como metros. Si está en pies, cámbiele el nombre a elev_ft y elíjalo como campo de elevación, o conviértalo.</translation></message>
<message><source>The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as metres. If Z is in feet, put Z × 0.3048 into a field elev_m.</source>
  <translation>El SRC de “{layer}” está en pies y no tiene componente vertical, por lo que Z se tomó como metros. Si Z está en pies, ponga Z × 0.3048 en un campo elev_m.</translation></message>
<message><source>“{layer}” has invalid geometry in {features}. Mend it with “Fix geometries”, or change the setting for invalid features.</source>
  <translation>“{layer}” tiene geometría no válida en {features}. Repárela con “Corregir geometrías”, o cambie el ajuste de objetos no válidos.</translation></message>
<message><source>They were skipped.</source>
  <translation>Se omitieron.</translation></message>
<message><source>“{layer}” has no CRS, so it is taken to be in metres, but its coordinates look like degrees. If they are, set its CRS.</source>
  <translation>“{layer}” no tiene SRC, así que se toma en metros, pero sus coordenadas parecen grados. Si lo son, asigne su SRC.</translation></message>
<message><source>From {start} to {end}. CRS: {crs}.</source>
  <translation>De {start} a {end}. SRC: {crs}.</translation></message>
<message><source>{parameter} needs points or a table. To make them from a line, use “Extract profiles”.</source>
  <translation>{parameter} necesita puntos o una tabla. Para obtenerlos a partir de una línea, use “Extraer perfiles”.</translation></message>
<message><source>The layer holds several profiles ({names}), and a section takes one. Select its stations, and use selected features only.</source>
  <translation>La capa contiene varios perfiles ({names}), y una sección admite solo uno. Seleccione sus estaciones y use solo los objetos seleccionados.</translation></message>
<message><source>Profile “{name}”: {text}</source>
  <translation>Perfil “{name}”: {text}</translation></message>
<message><source>No installed font has {letters}, so the figure shows “?” instead.</source>
  <translation>Ninguna fuente instalada tiene {letters}, así que la figura muestra “?” en su lugar.</translation></message>
<message><source>Only the first {count} of {total} plots fit one picture. Save a PDF, which has a page for each.</source>
  <translation>Solo los primeros {count} de {total} gráficos caben en una imagen. Guarde un PDF, que tiene una página para cada uno.</translation></message>
<message><source>The run was cancelled. No result was kept.</source>
  <translation>Se canceló la ejecución. No se conservó ningún resultado.</translation></message>
<message><source>The first {count} of {total} are shown.</source>
  <translation>Se muestran los primeros {count} de {total}.</translation></message>
<message><source>Inputs and settings</source>
  <translation>Entradas y ajustes</translation></message>
<message><source>Parameter</source>
  <translation>Parámetro</translation></message>
<message><source>Value</source>
  <translation>Valor</translation></message>
<message><source>Vertical × {ratio:.2g}</source>
  <translation>Vertical × {ratio:.2g}</translation></message>
<message><source>Longitude</source>
  <translation>Longitud</translation></message>
<message><source>Latitude</source>
  <translation>Latitud</translation></message>
<message><source>Easting</source>
  <translation>Este</translation></message>
<message><source>Northing</source>
  <translation>Norte</translation></message>
<message><source>Measured</source>
  <translation>Medido</translation></message>
<message><source>Fit (RMS {rms:.3g} mV)</source>
  <translation>Ajuste (RMS {rms:.3g} mV)</translation></message>
<message><source>Current</source>
  <translation>Corriente</translation></message>
<message><source>Resolution</source>
  <translation>Resolución</translation></message>
<message><source>The strongest currents have their signs under them.</source>
  <translation>Las corrientes más fuertes llevan su signo debajo.</translation></message>
<message><source>Grey veils what the data hardly see.</source>
  <translation>El gris vela lo que los datos apenas detectan.</translation></message>
<message><source>Doubtful source</source>
  <translation>Fuente dudosa</translation></message>
<message><source>Source, with its depth</source>
  <translation>Fuente, con su profundidad</translation></message>
<message><source>Nothing stands out from the noise.</source>
  <translation>Nada destaca sobre el ruido.</translation></message>
<message><source>Something stands out from the noise, but no source of it can be trusted.</source>
  <translation>Algo destaca sobre el ruido, pero ninguna de sus fuentes es fiable.</translation></message>
<message><source>Its 95% depth limits are {low} and {high} m.</source>
  <translation>Sus límites de profundidad al 95 % son {low} y {high} m.</translation></message>
<message><source>Stars are the poles and dipoles that fit.</source>
  <translation>Las estrellas son los polos y dipolos ajustados.</translation></message>
<message><source>Crosses give 95% limits.</source>
  <translation>Las cruces dan los límites al 95 %.</translation></message>
<message><source>Negative (mV)</source>
  <translation>Negativo (mV)</translation></message>
<message><source>Zero</source>
  <translation>Cero</translation></message>
<message><source>Positive (mV)</source>
  <translation>Positivo (mV)</translation></message>
<message><source>resistivity (Ω·m)</source>
  <translation>resistividad (Ω·m)</translation></message>
<message><source>conductivity (S/m)</source>
  <translation>conductividad (S/m)</translation></message>
<message><source>conductivity (mS/m)</source>
  <translation>conductividad (mS/m)</translation></message>
<message><source>log10 of resistivity (Ω·m)</source>
  <translation>log10 de la resistividad (Ω·m)</translation></message>
<message><source>ln of conductivity (S/m)</source>
  <translation>ln de la conductividad (S/m)</translation></message>
<message><source>ln of resistivity (Ω·m)</source>
  <translation>ln de la resistividad (Ω·m)</translation></message>
<message><source>log10 of conductivity (S/m)</source>
  <translation>log10 de la conductividad (S/m)</translation></message>
<message><source>conductivity (µS/cm)</source>
  <translation>conductividad (µS/cm)</translation></message>
<message><source>Values in the file</source>
  <translation>Valores del archivo</translation></message>
<message><source>Ground elevation column</source>
  <translation>Columna de la elevación del terreno</translation></message>
<message><source>Horizontal unit</source>
  <translation>Unidad horizontal</translation></message>
<message><source>Unit of elevations and depths</source>
  <translation>Unidad de las elevaciones y las profundidades</translation></message>
<message><source>Not set. Such as 2.5e-6</source>
  <translation>Sin definir. Por ejemplo 2.5e-6</translation></message>
<message><source>{output} would overwrite {other} in {path}. Choose another file.</source>
  <translation>{output} sobrescribiría {other} en {path}. Elija otro archivo.</translation></message>
<message><source>The layer “{layer}” has unsaved edits, and {output} would replace it. Save or discard them, or choose another file.</source>
  <translation>La capa “{layer}” tiene cambios sin guardar, y {output} la reemplazaría. Guárdelos o descártelos, o elija otro archivo.</translation></message>
<message><source>a file or folder of that name is in the way</source>
  <translation>lo impide un archivo o una carpeta con ese nombre</translation></message>
<message><source>it is read-only</source>
  <translation>es de solo lectura</translation></message>
<message><source>{path} is in use, and cannot be replaced. Remove its layer from the project and close it in other programs, or choose another file.</source>
  <translation>{path} está en uso y no se puede reemplazar. Quite su capa del proyecto y ciérrelo en otros programas, o elija otro archivo.</translation></message>
<message><source>Points cannot be appended to “{layer}”. Choose a point layer.</source>
  <translation>No se pueden añadir puntos a “{layer}”. Elija una capa de puntos.</translation></message>
<message><source>Of this result and “{layer}”, one is in degrees and the other has no CRS. Set that CRS before appending.</source>
  <translation>De este resultado y “{layer}”, uno está en grados y el otro no tiene SRC. Asigne ese SRC antes de añadir.</translation></message>
<message><source>{path} cannot be written: {cause}. Choose an existing folder that you may write to, and close any program that has the file open.</source>
  <translation>No se puede escribir {path}: {cause}. Elija una carpeta existente en la que tenga permiso de escritura y cierre cualquier programa que tenga abierto el archivo.</translation></message>
<message><source>{path} cannot be written: {cause}. Check that the disk has room and that no other program is using the file, or save the result as a new GeoPackage.</source>
  <translation>No se puede escribir {path}: {cause}. Compruebe que queda espacio en el disco y que ningún otro programa usa el archivo, o guarde el resultado en un GeoPackage nuevo.</translation></message>
<message><source>its format does not allow this</source>
  <translation>su formato no lo permite</translation></message>
<message><source>Choose a destination for {output}.</source>
  <translation>Elija un destino para {output}.</translation></message>
<message><source>Rasters are written as GeoTIFF. End {path} with .tif.</source>
  <translation>Los rásteres se escriben como GeoTIFF. Haga que {path} termine en .tif.</translation></message>
<message><source>End {path} with .pdf, .svg or .png, to choose its format.</source>
  <translation>Termine {path} en .pdf, .svg o .png, para elegir su formato.</translation></message>
<message><source>End {path} with .vtk, by which ParaView knows its format.</source>
  <translation>Termine {path} en .vtk, por donde ParaView reconoce su formato.</translation></message>
<message><source>{path} names no table. For one table of a file, end it with |layername= and the name. For the whole file, end it with the extension.</source>
  <translation>{path} no nombra ninguna tabla. Para una tabla de un archivo, termine con |layername= y su nombre. Para el archivo entero, termine con la extensión.</translation></message>
<message><source>The database keeps the name “{name}” for itself. Choose another.</source>
  <translation>La base de datos se reserva el nombre “{name}”. Elija otro.</translation></message>
<message><source>some features were lost as it was written</source>
  <translation>se perdieron objetos al escribirlo</translation></message>
<message><source>The run failed, and {path} could not be put back. Move it back from {folder}.</source>
  <translation>La ejecución falló y no se pudo devolver {path} a su sitio. Recupérelo de {folder}.</translation></message>
<message><source>it can only be written whole</source>
  <translation>solo se puede escribir entero</translation></message>
<message><source>{path} can hold only longitudes and latitudes, and this result has no CRS. Save it as a GeoPackage, or give the input its CRS.</source>
  <translation>{path} solo puede contener longitudes y latitudes, y este resultado no tiene SRC. Guárdelo como GeoPackage, o asigne su SRC a la entrada.</translation></message>
<message><source>Changing a sheet of {path} would lose the formulas, formats and pictures of the whole workbook. Write to a new file, and copy the sheet from there.</source>
  <translation>Cambiar una hoja de {path} haría perder las fórmulas, los formatos y las imágenes de todo el libro. Escriba en un archivo nuevo y copie la hoja desde allí.</translation></message>
<message><source>The table “{name}” cannot be written: {cause}. Check the connection and your rights on the server, or choose another table.</source>
  <translation>No se puede escribir la tabla “{name}”: {cause}. Compruebe la conexión y sus permisos en el servidor, o elija otra tabla.</translation></message>
<message><source>The result is in the table “{name}”.</source>
  <translation>El resultado está en la tabla “{name}”.</translation></message>
<message><source>The style of “{name}” could not be saved in the database. Ask for the right to write to its table layer_styles.</source>
  <translation>No se pudo guardar el estilo de “{name}” en la base de datos. Pida permiso de escritura en su tabla layer_styles.</translation></message>
<message><source>{path} has no layer “{name}” to append to. Its layers are: {names}. Choose one, or write a new layer.</source>
  <translation>{path} no tiene una capa “{name}” a la que añadir. Sus capas son: {names}. Elija una, o escriba una capa nueva.</translation></message>
<message><source>{path} cannot hold some fields under their own names, so they were renamed: {changes}.</source>
  <translation>{path} no admite algunos campos con su propio nombre, así que se renombraron: {changes}.</translation></message>
<message><source>it was not found</source>
  <translation>no se encontró</translation></message>
<message><source>{style} holds another style, and was left as it is. To keep this result's style with {path}, give it another name or remove that file.</source>
  <translation>{style} contiene otro estilo y se dejó como estaba. Para guardar el estilo de este resultado con {path}, póngale otro nombre o elimine ese archivo.</translation></message>
<message><source>Usual files</source>
  <translation>Archivos habituales</translation></message>
<message><source>All files</source>
  <translation>Todos los archivos</translation></message>
<message><source>HTML files</source>
  <translation>Archivos HTML</translation></message>
<message><source>Report</source>
  <translation>Informe</translation></message>
<message><source>Width of the figure (mm)</source>
  <translation>Ancho de la figura (mm)</translation></message>
<message><source>Figure</source>
  <translation>Figura</translation></message>
<message><source>Noise field (mV; default sigma_mv)</source>
  <translation>Campo del ruido (mV; por defecto sigma_mv)</translation></message>
<message><source>Rear station field (default rear)</source>
  <translation>Campo de la estación trasera (por defecto rear)</translation></message>
<message><source>Front station field (default front)</source>
  <translation>Campo de la estación delantera (por defecto front)</translation></message>
<message><source>Snapping tolerance (m)</source>
  <translation>Tolerancia de autoensamblado (m)</translation></message>
<message><source>Reading column</source>
  <translation>Columna de la lectura</translation></message>
<message><source>Line column</source>
  <translation>Columna de la línea</translation></message>
<message><source>Station column</source>
  <translation>Columna de la estación</translation></message>
<message><source>Rear station column</source>
  <translation>Columna de la estación trasera</translation></message>
<message><source>Front station column</source>
  <translation>Columna de la estación delantera</translation></message>
<message><source>Reference column</source>
  <translation>Columna de la referencia</translation></message>
<message><source>Column that marks a new base</source>
  <translation>Columna que marca una nueva base</translation></message>
<message><source>Easting or longitude column</source>
  <translation>Columna de la coordenada este o la longitud</translation></message>
<message><source>Northing or latitude column</source>
  <translation>Columna de la coordenada norte o la latitud</translation></message>
<message><source>Elevation column</source>
  <translation>Columna de la elevación</translation></message>
<message><source>Column with both coordinates</source>
  <translation>Columna con ambas coordenadas</translation></message>
<message><source>Rear easting or longitude column</source>
  <translation>Columna de la coordenada este o la longitud trasera</translation></message>
<message><source>Rear northing or latitude column</source>
  <translation>Columna de la coordenada norte o la latitud trasera</translation></message>
<message><source>Rear elevation column</source>
  <translation>Columna de la cota trasera</translation></message>
<message><source>Polarity column</source>
  <translation>Columna de la polaridad</translation></message>
<message><source>Electrode pair column</source>
  <translation>Columna del par de electrodos</translation></message>
<message><source>Distance column</source>
  <translation>Columna de la distancia</translation></message>
<message><source>Depth column</source>
  <translation>Columna de la profundidad</translation></message>
<message><source>Resistivity column</source>
  <translation>Columna de la resistividad</translation></message>
<message><source>Time column</source>
  <translation>Columna de la hora</translation></message>
<message><source>Date column</source>
  <translation>Columna de la fecha</translation></message>
<message><source>Noise column</source>
  <translation>Columna del ruido</translation></message>
<message><source>Column that rejects readings</source>
  <translation>Columna que rechaza lecturas</translation></message>
<message><source>Unit of the readings</source>
  <translation>Unidad de las lecturas</translation></message>
<message><source>Decimal mark</source>
  <translation>Separador decimal</translation></message>
<message><source>point</source>
  <translation>punto</translation></message>
<message><source>comma</source>
  <translation>coma</translation></message>
<message><source>Sheet of the workbook</source>
  <translation>Hoja del libro</translation></message>
<message><source>Code page</source>
  <translation>Página de códigos</translation></message>
<message><source>day first</source>
  <translation>primero el día</translation></message>
<message><source>month first</source>
  <translation>primero el mes</translation></message>
<message><source>year first</source>
  <translation>primero el año</translation></message>
<message><source>Order of dates</source>
  <translation>Orden de las fechas</translation></message>
<message><source>Distance field (m; default dist_m)</source>
  <translation>Campo de la distancia (m; por defecto dist_m)</translation></message>
<message><source>Fit at the stations</source>
  <translation>Ajuste en las estaciones</translation></message>
<message><source>Date</source>
  <translation>Fecha</translation></message>
<message><source>Made with</source>
  <translation>Hecho con</translation></message>
<message><source>CRS</source>
  <translation>SRC</translation></message>
<message><source>yes</source>
  <translation>sí</translation></message>
<message><source>no</source>
  <translation>no</translation></message>
<message><source>a temporary layer</source>
  <translation>una capa temporal</translation></message>
<message><source>selected features only</source>
  <translation>solo los objetos seleccionados</translation></message>
<message><source>The title has {count} characters. Shorten it to {limit}, and put the rest in the figure's caption.</source>
  <translation>El título tiene {count} caracteres. Acórtelo a {limit}, y ponga el resto en el pie de la figura.</translation></message>
<message><source>5. Volumes</source>
  <translation>5. Volúmenes</translation></message>
<message><source>Model sources in a volume</source>
  <translation>Modelar fuentes en un volumen</translation></message>
<message><source>Modelled stations</source>
  <translation>Estaciones modeladas</translation></message>
<message><source>The nearest source is {distance:.3g} m from the stations, which hardly see it. Check its depth, and the CRS of both layers.</source>
  <translation>La fuente más cercana está a {distance:.3g} m de las estaciones, que apenas la ven. Revise su profundidad y el SRC de ambas capas.</translation></message>
<message><source>These sources lie too near a station for the mesh, so the potentials near them are rough: {features}. Lower CELL_SIZE, or model fewer sources at a time.</source>
  <translation>Estas fuentes están demasiado cerca de una estación para la malla, así que los potenciales cercanos son aproximados: {features}. Reduzca CELL_SIZE o modele menos fuentes a la vez.</translation></message>
<message><source>“{layer}” comes from a section, so its moment_x runs along the line. Give moment_x to the east and moment_y to the north.</source>
  <translation>“{layer}” viene de una sección, así que su moment_x va a lo largo de la línea. Dé moment_x hacia el este y moment_y hacia el norte.</translation></message>
<message><source>A source lies above the ground: depth_m is negative in {features} of “{layer}”. Depths are positive down.</source>
  <translation>Hay una fuente por encima del suelo: depth_m es negativo en {features} de “{layer}”. Las profundidades son positivas hacia abajo.</translation></message>
<message><source>Import a resistivity volume</source>
  <translation>Importar un volumen de resistividad</translation></message>
<message><source>UBC mesh</source>
  <translation>Malla UBC</translation></message>
<message><source>Resistivity volume</source>
  <translation>Volumen de resistividad</translation></message>
<message><source>Find sources in a volume</source>
  <translation>Buscar fuentes en un volumen</translation></message>
<message><source>Depth of the volume (m)</source>
  <translation>Profundidad del volumen (m)</translation></message>
<message><source>Volume points</source>
  <translation>Puntos del volumen</translation></message>
<message><source>Depth slices</source>
  <translation>Cortes en profundidad</translation></message>
<message><source>Volume for ParaView</source>
  <translation>Volumen para ParaView</translation></message>
<message><source>Current at {depth:.6g} m deep</source>
  <translation>Corriente a {depth:.6g} m de profundidad</translation></message>
<message><source>The VTK file is in metres east and north of {x:.10g}, {y:.10g}.</source>
  <translation>El archivo VTK está en metros al este y al norte de {x:.10g}, {y:.10g}.</translation></message>
<message><source>The cuts pass through the strongest cell.</source>
  <translation>Los cortes pasan por la celda más fuerte.</translation></message>
<message><source>Image</source>
  <translation>Imagen</translation></message>
<message><source>{depth} m deep</source>
  <translation>Prof. {depth} m</translation></message>
<message><source>RMS {rms:.3g} mV</source>
  <translation>RMS {rms:.3g} mV</translation></message>
<message><source>Measured (mV)</source>
  <translation>Medido (mV)</translation></message>
<message><source>Predicted (mV)</source>
  <translation>Predicho (mV)</translation></message>
<message><source>Source {number}</source>
  <translation>Fuente {number}</translation></message>
<message><source>To the east (m)</source>
  <translation>Hacia el este (m)</translation></message>
<message><source>To the north (m)</source>
  <translation>Hacia el norte (m)</translation></message>
<message><source>The image misses the stations by {rms:.3g} mV (RMS), where their noise is {noise:.3g} mV.</source>
  <translation>La imagen se aparta de las estaciones {rms:.3g} mV (RMS), con un ruido de {noise:.3g} mV.</translation></message>
<message><source>They share errors of about {shared:.2g} mV along their lines, which were not fitted.</source>
  <translation>Comparten a lo largo de sus líneas errores de unos {shared:.2g} mV, que no se ajustaron.</translation></message>
<message><source>Do not read sources into the image, which fits whatever the map holds.</source>
  <translation>No vea fuentes en la imagen, que ajusta todo lo que contenga el mapa.</translation></message>
<message><source>The image is one of many that fit. Trust its depths least.</source>
  <translation>La imagen es una de muchas que ajustan. Sus profundidades son lo menos fiable.</translation></message>
<message><source>The listed sources miss them by {rms:.3g} mV. Many sets of sources fit one map. A broad body lies higher than the point that stands for it, and all currents scale with the conductivity.</source>
  <translation>Las fuentes listadas se apartan de ellas {rms:.3g} mV. Muchos conjuntos de fuentes ajustan un mismo mapa. Un cuerpo ancho está más alto que el punto que lo representa, y todas las corrientes son proporcionales a la conductividad.</translation></message>
<message><source>Do not trust the source at {place}: {why}.</source>
  <translation>No confíe en la fuente situada en {place}: {why}.</translation></message>
<message><source>A {kind} of {strength} {unit} lies {depth} m deep, within {aside:.2g} m of {place}.</source>
  <translation>Hay un {kind} de {strength} {unit} a {depth} m de profundidad, a menos de {aside:.2g} m de {place}.</translation></message>
<message><source>Direction</source>
  <translation>Dirección</translation></message>
<message><source>The limits are of 95%. A direction is that of the positive end: its bearing, and its angle above the horizontal.</source>
  <translation>Los límites son al 95 %. La dirección es la del extremo positivo: su acimut y su ángulo sobre la horizontal.</translation></message>
<message><source>The image at some depths under the ground, on one scale. Dots are stations. Grey veils what the data hardly see.</source>
  <translation>La imagen a varias profundidades bajo el suelo, con una misma escala. Los puntos son las estaciones. El gris vela lo que los datos apenas ven.</translation></message>
<message><source>What each fit leaves at the stations. Patches of one colour are unexplained.</source>
  <translation>Lo que cada ajuste deja en las estaciones. Las manchas de un mismo color quedan sin explicar.</translation></message>
<message><source>These stand far off their neighbours, so no source was fitted to them: {features}. Measure them again, or set exclude to 1.</source>
  <translation>Estas se apartan mucho de sus vecinas, así que no se les ajustó ninguna fuente: {features}. Mídalas de nuevo o ponga exclude a 1.</translation></message>
<message><source>Every point of “{layer}” is air. Check rho_ohmm.</source>
  <translation>Todos los puntos de “{layer}” son aire. Revise rho_ohmm.</translation></message>
<message><source>The ground was taken as level. If “{field}” holds the elevations, choose it in {parameter}, or give a DEM.</source>
  <translation>El suelo se tomó como plano. Si “{field}” contiene las elevaciones, elíjalo en {parameter} o dé un MDE.</translation></message>
<message><source>With no DEM and no elevations, the ground is level at 0 m.</source>
  <translation>Sin MDE ni elevaciones, el suelo es plano, a 0 m.</translation></message>
<message><source>With no DEM, the ground is a surface through the stations' elevations.</source>
  <translation>Sin MDE, el suelo es una superficie que pasa por las elevaciones de las estaciones.</translation></message>
<message><source>{count} stations lie outside the DEM: {features}. Give a DEM that covers them, check the CRS of both layers, or leave those stations out.</source>
  <translation>Hay {count} estaciones fuera del MDE: {features}. Dé un MDE que las cubra, revise el SRC de ambas capas o excluya esas estaciones.</translation></message>
<message><source>The DEM has no data under {count} stations: {features}. Fill its holes, give one that covers them, or leave those stations out.</source>
  <translation>El MDE no tiene datos bajo {count} estaciones: {features}. Rellene sus huecos, dé uno que las cubra o excluya esas estaciones.</translation></message>
<message><source>The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in them. They were filled from their edges.</source>
  <translation>El MDE tiene huecos en el {share:.2g} % del área del levantamiento, con {count} estaciones en ellos. Se rellenaron desde sus bordes.</translation></message>
<message><source>kept as a field</source>
  <translation>se conserva como campo</translation></message>
<message><source>empty</source>
  <translation>vacía</translation></message>
<message><source>Sheets read: {read}. Not read: {left}.</source>
  <translation>Hojas leídas: {read}. No leídas: {left}.</translation></message>
<message><source>The readings have no positions to project. Choose another PLACING.</source>
  <translation>Las lecturas no tienen posiciones que proyectar. Elija otra opción en PLACING.</translation></message>
<message><source>Placing: {how}.</source>
  <translation>Ubicación: {how}.</translation></message>
<message><source>The stations were spaced evenly. If their names are chainages, set PLACING.</source>
  <translation>Las estaciones se colocaron a intervalos iguales. Si sus nombres son distancias acumuladas, indíquelo en PLACING.</translation></message>
<message><source>The readings name lines that are not drawn: {lost}. The drawn lines are: {names}. Make the names agree, or choose LINE_FIELD and LINE_COLUMN.</source>
  <translation>Las lecturas nombran líneas que no están dibujadas: {lost}. Las líneas dibujadas son: {names}. Haga que los nombres coincidan, o elija LINE_FIELD y LINE_COLUMN.</translation></message>
<message><source>The chainage in {rows} lies off the line “{name}”, which is {length:.1f} m long. Correct it, draw the line longer, or set STRETCH.</source>
  <translation>La distancia acumulada de {rows} queda fuera de la línea “{name}”, que mide {length:.1f} m. Corríjala, alargue la línea o active STRETCH.</translation></message>
<message><source>The points in {rows} were moved up to {gap:.0f} m onto the line “{name}”. Check that they belong to it.</source>
  <translation>Los puntos de {rows} se desplazaron hasta {gap:.0f} m para llevarlos a la línea “{name}”. Compruebe que pertenecen a ella.</translation></message>
<message><source>“{column}” was taken to name the base station, but it may only count bases or spools. If it does, write the name of each base's station there, or set REFERENCE_COLUMN to - if the base never moved.</source>
  <translation>“{column}” se tomó como el nombre de la estación base, pero quizá solo numere las bases o los carretes. En tal caso, escriba en ella el nombre de la estación de cada base, o ponga - en REFERENCE_COLUMN si la base nunca se movió.</translation></message>
<message><source>The readings jump where “{column}” changes. If the base moved there, write the name of each base's station in a column headed Base. If not, set REFERENCE_COLUMN to -.</source>
  <translation>Las lecturas dan un salto donde cambia “{column}”. Si la base se movió allí, escriba el nombre de la estación de cada base en una columna titulada Base. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” may say where the base moves, and the readings do not tell. If it does, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>“{column}” quizá indique dónde se mueve la base, y las lecturas no lo aclaran. Si es así, nómbrela en {setting}. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” marks {rows}, and nothing was made of that. Head it “Reject” to set those readings aside, or “New base” if the base moves there.</source>
  <translation>“{column}” marca {rows}, y no se hizo nada con ello. Titúlela “Rechazo” para apartar esas lecturas, o “Nueva base” si la base se traslada allí.</translation></message>
<message><source>“{column}” was taken to mark where the base moves. If it does not, rename it.</source>
  <translation>Se supuso que “{column}” marca dónde se traslada la base. Si no es así, cámbiele el nombre.</translation></message>
<message><source>its values name the stations at which the readings start afresh</source>
  <translation>sus valores nombran las estaciones en las que las lecturas vuelven a empezar</translation></message>
<message><source>“{column}” marks some rows, but the readings do not jump there. If it says where the base moves, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>“{column}” marca algunas filas, pero las lecturas no saltan en ellas. Si indica dónde se mueve la base, nómbrela en {setting}. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>The readings jump at {rows}, so “{text}” was taken to move the base to {name}.</source>
  <translation>Las lecturas saltan ({rows}), así que se entendió que “{text}” mueve la base a {name}.</translation></message>
<message><source>“{text}” near {rows} may say that the base moved. Write the base of each row in a column, or set REFERENCE_COLUMN to - if it never moved.</source>
  <translation>“{text}” (cerca de {rows}) quizá diga que la base se movió. Escriba la base de cada fila en una columna, o ponga - en REFERENCE_COLUMN si nunca se movió.</translation></message>
<message><source>its remarks move the base</source>
  <translation>sus observaciones mueven la base</translation></message>
<message><source>The titles above {rows} were taken as the names of lines.</source>
  <translation>Se tomaron como nombres de líneas los títulos que preceden a: {rows}.</translation></message>
<message><source>Row {row} heads a column “{new}” that was “{old}” above. Write all its values in one unit, or put the blocks in separate files.</source>
  <translation>La fila {row} titula “{new}” una columna que más arriba era “{old}”. Escriba todos sus valores en una misma unidad, o ponga los bloques en archivos distintos.</translation></message>
<message><source>Row {row} has {count} cells, but the table has {width} columns: “{text}”. Put a dash in empty cells and quotes around cells that hold the separator, or save the file with semicolons.</source>
  <translation>La fila {row} tiene {count} celdas, pero la tabla tiene {width} columnas: “{text}”. Ponga un guion en las celdas vacías y entre comillas las que contengan el separador, o guarde el archivo con punto y coma como separador.</translation></message>
<message><source>Left out {rows} as totals.</source>
  <translation>Se dejaron fuera por ser totales: {rows}.</translation></message>
<message><source>Left out {rows} as checks of the electrodes, such as “{name}”. To correct with them, put them in a table for “Correct drift”.</source>
  <translation>Se dejaron fuera por ser controles de los electrodos, como “{name}”: {rows}. Para corregir con ellos, póngalos en una tabla para “Corregir la deriva”.</translation></message>
<message><source>The sheet “{name}” holds the same stations as another. Say which one to read with SHEET.</source>
  <translation>La hoja “{name}” contiene las mismas estaciones que otra. Indique cuál leer con SHEET.</translation></message>
<message><source>it holds only + and −</source>
  <translation>solo contiene + y −</translation></message>
<message><source>The polarity “{text}” is not understood. Write + or − in {rows}.</source>
  <translation>No se entiende la polaridad “{text}”. Escriba + o − en {rows}.</translation></message>
<message><source>These books have lines side by side, whose stations were kept apart: {books}. If they are one line walked twice, give a JOIN_TOLERANCE above that distance.</source>
  <translation>Estas libretas tienen líneas contiguas, cuyas estaciones se mantuvieron por separado: {books}. Si son una misma línea recorrida dos veces, indique una JOIN_TOLERANCE mayor que esa distancia.</translation></message>
<message><source>In “{book}”, these names stand elsewhere than in an earlier book, and were taken as other stations: {names}. If they are the same, correct their coordinates or raise JOIN_TOLERANCE.</source>
  <translation>En “{book}”, estos nombres están en otro lugar que en una libreta anterior, y se tomaron como otras estaciones: {names}. Si son las mismas, corrija sus coordenadas o aumente JOIN_TOLERANCE.</translation></message>
<message><source>Joined as one station, at most {gap:.2g} m apart ({count}): {stations}.</source>
  <translation>Unidas en una estación, separadas {gap:.2g} m como máximo ({count}): {stations}.</translation></message>
<message><source>The books have no station in common. “Tie crossing lines” joins lines that cross.</source>
  <translation>Las libretas no tienen ninguna estación en común. “Enlazar líneas que se cruzan” une las que se cortan.</translation></message>
<message><source>Names that recur at other places were kept apart, and renamed like “{name}”, in {books}.</source>
  <translation>Los nombres que se repiten en otros lugares se mantuvieron por separado y se renombraron como “{name}”, en {books}.</translation></message>
<message><source>a date or a time</source>
  <translation>una fecha o una hora</translation></message>
<message><source>“{column}” of “{name}” holds no clock times such as 2024-02-13 08:05. If it holds elapsed time, put the unit in its heading, as in “Time (s)”. If another column holds the times, name it with {setting}.</source>
  <translation>“{column}” de “{name}” no contiene horas como 2024-02-13 08:05. Si contiene el tiempo transcurrido, indique la unidad en el encabezado, como en “Tiempo (s)”. Si otra columna contiene las horas, indíquela con {setting}.</translation></message>
<message><source>“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as an ordinary column.</source>
  <translation>“{column}” no contiene horas de reloj como 2024-02-13 08:05, por lo que se conserva como una columna normal.</translation></message>
<message><source>The clock of “{name}” passes midnight while the date stays the same, so {rows} were moved to the next day. If that is wrong, sort the rows by time.</source>
  <translation>La hora de “{name}” pasa de la medianoche sin que cambie la fecha, por lo que se tomó el día siguiente para: {rows}. Si es un error, ordene las filas por hora.</translation></message>
<message><source>its values are dates or times</source>
  <translation>sus valores son fechas u horas</translation></message>
<message><source>The readings have no times. Choose their field with TIME_FIELD.</source>
  <translation>Las lecturas no tienen horas. Elija su campo con TIME_FIELD.</translation></message>
<message><source>The log has dates but no times of day. Head their column “Time”.</source>
  <translation>El registro tiene fechas pero no horas. Ponga a su columna el encabezado “Hora”.</translation></message>
<message><source>Some times have no date, and the readings seem to span {readings} days and the log {log}. Add dates to both, or a line column to the log.</source>
  <translation>Algunas horas no tienen fecha, y las lecturas parecen abarcar {readings} días y el registro, {log}. Añada fechas a ambos, o una columna de línea al registro.</translation></message>
<message><source>The times of {log} are elapsed from an unknown start, and the readings have dates. Add a line such as “Start: 2024-05-14 07:00” above its headings.</source>
  <translation>En {log}, el tiempo se cuenta desde un inicio desconocido, y las lecturas tienen fecha. Añada una línea como “Inicio: 2024-05-14 07:00” encima de los encabezados.</translation></message>
<message><source>The readings have no date and begin just after 00:00, which was taken as midnight in {log}. If their times are elapsed, add a line such as “Start: 2024-05-14 07:00” above the headings of the book, and import it again.</source>
  <translation>Las lecturas no tienen fecha y empiezan justo después de las 00:00, que se tomó como la medianoche en {log}. Si son tiempos transcurridos, añada una línea como “Inicio: 2024-05-14 07:00” encima de los encabezados de la libreta e impórtela de nuevo.</translation></message>
<message><source>The times of {log} are elapsed, and those of the readings were taken to count from the same start. If they do not, add a line such as “Start: 2024-05-14 07:00” above the headings of each file whose times are elapsed.</source>
  <translation>En {log}, los tiempos son transcurridos, y los de las lecturas se contaron desde el mismo inicio. Si no es así, añada una línea como “Inicio: 2024-05-14 07:00” encima de los encabezados de cada archivo con tiempos transcurridos.</translation></message>
<message><source>The readings are dated {imported}, which was taken as {taken} to match {log}: a two-digit year seems to have been read as the day. To correct the time field too, import the book again with DATE_ORDER.</source>
  <translation>Las lecturas tienen fecha {imported}, que se tomó como {taken} para coincidir con {log}: parece que un año de dos cifras se leyó como el día. Para corregir también el campo de la hora, importe de nuevo la libreta con DATE_ORDER.</translation></message>
<message><source>Of the readings and {log}, only one gives a time zone (UTC{zone}). The times of the other were taken as UTC{taken}. To be sure, give its zone in the heading of its time column, as in “Time (UTC+12)”.</source>
  <translation>Entre las lecturas y {log}, solo una tabla indica la zona horaria (UTC{zone}). Las horas de la otra se tomaron como UTC{taken}. Para asegurarse, indique su zona en el encabezado de la columna de la hora, como en “Hora (UTC+12)”.</translation></message>
<message><source>“{book}” is another version of “{other}”: its readings are the same, but for {rows}. Give only the version that is right.</source>
  <translation>“{book}” es otra versión de “{other}”: sus lecturas son las mismas, salvo {rows}. Indique solo la versión correcta.</translation></message>
<message><source>“{book}” holds the same readings as “{other}” ({count}). They were read once.</source>
  <translation>“{book}” contiene las mismas lecturas que “{other}” ({count}). Se leyeron una sola vez.</translation></message>
<message><source>There is nothing to correct with. Give CHECKS, BASE_LOG or DETREND.</source>
  <translation>No hay con qué corregir. Indique CHECKS, BASE_LOG o DETREND.</translation></message>
<message><source>the checks</source>
  <translation>los controles</translation></message>
<message><source>the base log</source>
  <translation>los datos de la base</translation></message>
<message><source>No reading shares a day and electrodes with {log}. Check the dates, and whether the day or the month comes first (DATE_ORDER).</source>
  <translation>Ninguna lectura comparte día y electrodos con {log}. Revise las fechas y si va primero el día o el mes (DATE_ORDER).</translation></message>
<message><source>Some readings ({count}) lie outside {log} of their day and electrodes, so the nearest value was held: {readings}.</source>
  <translation>Algunas lecturas ({count}) quedan fuera del periodo cubierto por {log} de su día y sus electrodos, por lo que se mantuvo el valor más cercano: {readings}.</translation></message>
<message><source>Some readings ({count}) have no time, or lie outside the days of {log}, and were not corrected by it: {readings}.</source>
  <translation>Algunas lecturas ({count}) no tienen hora o quedan fuera de los días cubiertos por {log}, y no recibieron esa corrección: {readings}.</translation></message>
<message><source>The clock goes back around noon, which was taken as a new day. If those times are in the afternoon, write them as 13:00 or 1:00 PM.</source>
  <translation>El reloj retrocede hacia el mediodía, lo que se tomó como un nuevo día. Si esas horas son de la tarde, escríbalas como 13:00 o 1:00 PM.</translation></message>
<message><source>The times have no dates, so the books were matched to the days of the log in this order: {books}. If that is wrong, add dates.</source>
  <translation>Las horas no tienen fecha, así que las libretas se asociaron a los días del registro en este orden: {books}. Si no es correcto, añada fechas.</translation></message>
<message><source>These lines have too few readings to tell a drift from the signal, and no trend was removed from them: {names}. Use checks for them.</source>
  <translation>Estas líneas tienen muy pocas lecturas para distinguir una deriva de la señal, y no se les quitó ninguna tendencia: {names}. Use controles para ellas.</translation></message>
<message><source>Removing each line's mean or trend also removes any real gradient along it.</source>
  <translation>Restar la media o la tendencia de cada línea elimina también cualquier gradiente real a lo largo de ella.</translation></message>
<message><source>These books were read at the same time, so with different electrodes, yet were given the same checks: {books}. Add a column headed Book to the checks, with each one's file.</source>
  <translation>Estas libretas se midieron a la vez, y por tanto con electrodos distintos, pero recibieron los mismos controles: {books}. Añada a los controles una columna Libreta, con el archivo de cada uno.</translation></message>
<message><source>The date “{date}” could have the day or the month first, and no other date tells which. Say which with {setting}, or write dates as year-month-day.</source>
  <translation>En la fecha “{date}” podría ir primero el día o el mes, y ninguna otra fecha lo aclara. Indíquelo con {setting} o escriba las fechas como año-mes-día.</translation></message>
<message><source>{path} cannot be read: {cause}. Choose a file that exists and is not locked.</source>
  <translation>No se puede leer {path}: {cause}. Elija un archivo que exista y no esté bloqueado.</translation></message>
<message><source>The file cannot be read as {encoding}. Save it as UTF-8, or give its code page, such as cp1252, in ENCODING.</source>
  <translation>El archivo no se puede leer como {encoding}. Guárdelo como UTF-8 o indique su página de códigos, como cp1252, en ENCODING.</translation></message>
<message><source>The file is not valid Unicode, and was read as {encoding}. If accents look wrong, give its code page in ENCODING.</source>
  <translation>El archivo no es Unicode válido y se leyó como {encoding}. Si los acentos se ven mal, indique su página de códigos en ENCODING.</translation></message>
<message><source>The file is not a text table. Save it as CSV, XLSX or ODS.</source>
  <translation>El archivo no es una tabla de texto. Guárdelo como CSV, XLSX u ODS.</translation></message>
<message><source>These rows hold NUL characters, which were read as spaces: {rows}. Check that they are not damaged.</source>
  <translation>Estas filas contienen caracteres NUL, que se leyeron como espacios: {rows}. Compruebe que no estén dañadas.</translation></message>
<message><source>its columns show it</source>
  <translation>sus columnas lo indican</translation></message>
<message><source>a station is repeated with a reading of 0</source>
  <translation>una estación se repite con una lectura de 0</translation></message>
<message><source>only so do its loops close</source>
  <translation>solo así cierran sus circuitos</translation></message>
<message><source>it names both ends, yet its signs alternate</source>
  <translation>nombra ambos extremos, pero sus signos se alternan</translation></message>
<message><source>its signs alternate</source>
  <translation>sus signos se alternan</translation></message>
<message><source>its title says so</source>
  <translation>su título lo dice</translation></message>
<message><source>its title says leapfrog, yet its signs do not alternate</source>
  <translation>su título dice salto de rana, pero sus signos no se alternan</translation></message>
<message><source>Each reading is a step, but nothing tells whether the electrodes leapfrogged and so reversed every other sign. Say which with LAYOUT.</source>
  <translation>Cada lectura es un paso, pero nada indica si los electrodos avanzaron en salto de rana e invirtieron un signo de cada dos. Indíquelo con LAYOUT.</translation></message>
<message><source>each line has one station without a reading</source>
  <translation>cada línea tiene una estación sin lectura</translation></message>
<message><source>only so are neighbouring stations alike</source>
  <translation>solo así se parecen las estaciones vecinas</translation></message>
<message><source>its heading says so</source>
  <translation>su encabezado lo dice</translation></message>
<message><source>Nothing in the book tells whether each reading is a step from the station before or a potential against a fixed base. Say which with LAYOUT.</source>
  <translation>Nada en la libreta indica si cada lectura es un paso desde la estación anterior o un potencial respecto a una base fija. Indíquelo con LAYOUT.</translation></message>
<message><source>No row of “{name}” has both a time and a value. Fill them in.</source>
  <translation>Ninguna fila de “{name}” tiene a la vez hora y valor. Complételos.</translation></message>
<message><source>The times of {log} go back to {times}, and cover a period twice with different values. A clock may have been set back.</source>
  <translation>En {log}, las horas retroceden a {times} y cubren dos veces un periodo con valores distintos. Puede que se haya atrasado un reloj.</translation></message>
<message><source>The later record was used for that period. Correct the times that were on the wrong clock.</source>
  <translation>Para ese periodo se usó el registro posterior. Corrija las horas tomadas con el reloj desajustado.</translation></message>
<message><source>The entries were sorted by time. Correct any wrong times, or add a Crew column if the entries are those of several crews.</source>
  <translation>Las entradas se ordenaron por hora. Corrija las horas erróneas, o añada una columna Brigada si son de varias brigadas.</translation></message>
<message><source>it is a length, and varies like terrain</source>
  <translation>es una longitud y varía como el terreno</translation></message>
<message><source>Select one visit before you make a map.</source>
  <translation>Seleccione una sola campaña antes de hacer un mapa.</translation></message>
<message><source>“{name}” has no headings, and too few columns of numbers for x, y and the potential. For distances and potentials, use “Import a profile”.</source>
  <translation>“{name}” no tiene encabezados y tiene muy pocas columnas de números para x, y y el potencial. Para distancias y potenciales, use “Importar un perfil”.</translation></message>
<message><source>“{name}” has no headings, and its last column looks like a coordinate, not like mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.</source>
  <translation>“{name}” no tiene encabezados, y su última columna parece una coordenada, no mV. Añada encabezados, o numere las columnas en X_COLUMN, Y_COLUMN y VALUE_COLUMN.</translation></message>
<message><source>by its place in the row</source>
  <translation>por su lugar en la fila</translation></message>
<message><source>“{column}” has no known heading or unit, and was read as the potential in mV.</source>
  <translation>“{column}” no tiene encabezado ni unidad conocidos, y se leyó como el potencial en mV.</translation></message>
<message><source>“{column}” seems to hold raw readings, from one station to the next or from a base that moves. Read those with “Import a field book”. If they are finished potentials, name the column in VALUE_COLUMN.</source>
  <translation>“{column}” parece contener lecturas brutas, de una estación a la siguiente o desde una base que se mueve. Léalas con “Importar una libreta de campo”. Si son potenciales definitivos, indique la columna en VALUE_COLUMN.</translation></message>
<message><source>These readings were made with current, and are no self-potentials. Export the SP.</source>
  <translation>Estas lecturas se hicieron con corriente y no son potenciales espontáneos. Exporte el potencial espontáneo.</translation></message>
<message><source>Skipped the readings in {rows}: they start a line, so they have no rear station. Add a row above each for the station where the line began.</source>
  <translation>Se omitieron las lecturas de {rows}: inician una línea, por lo que no tienen estación trasera. Añada una fila encima de cada una con la estación donde empezó la línea.</translation></message>
<message><source>The book does not place its first base, so the readings are taken relative to the first station, {name}. To keep them as read, add a first row for the base with a reading of 0.</source>
  <translation>La libreta no ubica su primera base, por lo que las lecturas se refieren a la primera estación, {name}. Para conservarlas tal como se leyeron, añada una primera fila para la base con una lectura de 0.</translation></message>
<message><source>A station is repeated with a reading near 0 in {rows}, and was taken as a second reading. If the base moved there, write exactly 0.</source>
  <translation>Una estación se repite con una lectura cercana a 0 en {rows}, y se tomó como una segunda lectura. Si la base se trasladó allí, escriba exactamente 0.</translation></message>
<message><source>These lines start with no base of their own, and keep the one before them: {names}. If that is wrong, start each with its base and a reading of 0.</source>
  <translation>Estas líneas empiezan sin base propia y conservan la anterior: {names}. Si no es correcto, empiece cada una con su base y una lectura de 0.</translation></message>
<message><source>An electrode offset could explain the trend along these lines, because their mean reading alone adds up to most of it: {lines}. Do not interpret the trend before “Correct drift” has removed the offset.</source>
  <translation>Un offset de los electrodos podría explicar la tendencia a lo largo de estas líneas, porque su lectura media, al acumularse, da por sí sola la mayor parte: {lines}. No interprete la tendencia antes de eliminar el offset con “Corregir la deriva”.</translation></message>
<message><source>it changes where the walk starts afresh</source>
  <translation>cambia donde el recorrido vuelve a empezar</translation></message>
<message><source>the rear station of each row is the front one of the row above</source>
  <translation>la estación trasera de cada fila es la delantera de la fila anterior</translation></message>
<message><source>it changes from row to row, and keeps to one place</source>
  <translation>cambia de fila en fila y se mantiene en un mismo lugar</translation></message>
<message><source>{code} in “{name}” was taken to mean no value: {where}.</source>
  <translation>{code} en “{name}” se tomó como ausencia de valor: {where}.</translation></message>
<message><source>The longitude or latitude is out of range in {rows}. Check that the two are not swapped, and write degrees and minutes as 39°07.5'S.</source>
  <translation>La longitud o la latitud está fuera de rango en {rows}. Compruebe que no están intercambiadas y escriba los grados y minutos como 39°07.5'S.</translation></message>
<message><source>its values are coordinates</source>
  <translation>sus valores son coordenadas</translation></message>
<message><source>a pair of coordinates</source>
  <translation>un par de coordenadas</translation></message>
<message><source>The book has no coordinates, so its stations were placed by their names in the other books. That is wrong if it numbers its stations afresh.</source>
  <translation>La libreta no tiene coordenadas, así que sus estaciones se ubicaron por sus nombres en las otras libretas. Eso es incorrecto si vuelve a numerar sus estaciones desde el principio.</translation></message>
<message><source>{books}: the positions lie {distance:.0f} km from those of “{other}”, so the books seem to be in different CRSs, such as two UTM zones. Write them all in one CRS, or in longitude and latitude, or import them separately.</source>
  <translation>{books}: las posiciones están a {distance:.0f} km de las de “{other}”, así que las libretas parecen estar en SRC distintos, como dos husos UTM. Escríbalas todas en un mismo SRC, o en longitud y latitud, o impórtelas por separado.</translation></message>
<message><source>“{column}” has no known unit and was read as mV, but its values are as small as volts would be. If they are volts, say so with UNIT or in the heading.</source>
  <translation>“{column}” no tiene una unidad conocida y se leyó en mV, pero sus valores son tan pequeños como si fueran voltios. Si lo son, indíquelo con UNIT o en el encabezado.</translation></message>
<message><source>“{column}” gives potentials of up to {volts:.3g} V, far more than the ground does. Check that it is the right column, and give its UNIT.</source>
  <translation>“{column}” da potenciales de hasta {volts:.3g} V, mucho más de lo que produce el terreno. Compruebe que es la columna correcta e indique su unidad en UNIT.</translation></message>
<message><source>a repeat; the mean is used</source>
  <translation>una repetición; se usa la media</translation></message>
<message><source>not used: it follows from {columns}</source>
  <translation>no se usa: se deduce de {columns}</translation></message>
<message><source>“{used}” was read as the potential, and these were left out: {others}.</source>
  <translation>“{used}” se leyó como el potencial, y estas se dejaron fuera: {others}.</translation></message>
<message><source>no other column could be the potential</source>
  <translation>ninguna otra columna podía ser el potencial</translation></message>
<message><source>Most rows have “{text}” in “{column}”, which may or may not reject them. Write 1 in the rejected rows alone, or set {setting} to -.</source>
  <translation>La mayoría de las filas tienen “{text}” en “{column}”, lo que puede rechazarlas o no. Escriba 1 solo en las filas rechazadas, o ponga - en {setting}.</translation></message>
<message><source>“{column}” is empty in {rows}, and those readings were used. To set them aside, write 0 there.</source>
  <translation>“{column}” está vacía en {rows}, y esas lecturas se usaron. Para descartarlas, escriba 0 allí.</translation></message>
<message><source>Set aside {rows}, where “{column}” says “{text}”. To use them, set {setting} to -.</source>
  <translation>Descartado: {rows}, donde “{column}” dice “{text}”. Para usarlas, ponga - en {setting}.</translation></message>
<message><source>“{column}” says “{text}” in {rows}, yet nothing was set aside for that. To leave a reading out, put 1 in a column headed Reject.</source>
  <translation>“{column}” dice “{text}” en {rows}, pero no se descartó nada por ello. Para omitir una lectura, ponga 1 en una columna titulada Descartar.</translation></message>
<message><source>Say which with {setting}.</source>
  <translation>Indique cuál con {setting}.</translation></message>
<message><source>Several columns of “{name}” could have the role “{role}”: {columns}.</source>
  <translation>Varias columnas de “{name}” podrían tener la función “{role}”: {columns}.</translation></message>
<message><source>Rename or remove all but one.</source>
  <translation>Deje solo una: cambie el nombre de las demás o elimínelas.</translation></message>
<message><source>No column of “{name}” with values was recognised for the role “{role}”. Its columns are: {columns}.</source>
  <translation>No se reconoció ninguna columna de “{name}” con valores para la función “{role}”. Sus columnas son: {columns}.</translation></message>
<message><source>Give that column a usual heading.</source>
  <translation>Dé a esa columna un encabezado habitual.</translation></message>
<message><source>{setting} is “{text}”, which names no single column. Give a column's number, or one of: {columns}.</source>
  <translation>{setting} es “{text}”, que no identifica una única columna. Indique el número de una columna o una de estas: {columns}.</translation></message>
<message><source>Row {row} opens a quotation mark and never closes it. Remove it.</source>
  <translation>La fila {row} abre unas comillas y no las cierra. Elimine las comillas.</translation></message>
<message><source>{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, with no password.</source>
  <translation>{path} no es un libro que se pueda abrir. Guárdelo de nuevo como XLSX, ODS o CSV, sin contraseña.</translation></message>
<message><source>No station of the book ({book}) is among the points ({points}). Choose the field that holds their names with NAME_FIELD, or STATION_COLUMN in the book.</source>
  <translation>Ninguna estación de la libreta ({book}) está entre los puntos ({points}). Elija el campo que contiene sus nombres con NAME_FIELD, o STATION_COLUMN en la libreta.</translation></message>
<message><source>Several points have one name, and the first was used: {names}.</source>
  <translation>Varios puntos tienen el mismo nombre, y se usó el primero: {names}.</translation></message>
<message><source>The book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, give points in STATIONS, or use “Put readings along lines”.</source>
  <translation>La libreta no tiene coordenadas. Indique sus columnas con X_COLUMN e Y_COLUMN, proporcione puntos en STATIONS o use “Ubicar lecturas sobre líneas”.</translation></message>
<message><source>These stations have no position: {names} ({rows}). Give each a row with its coordinates, or a point in STATIONS.</source>
  <translation>Estas estaciones no tienen posición: {names} ({rows}). Añada para cada estación una fila con sus coordenadas, o un punto en STATIONS.</translation></message>
<message><source>These names stand at places up to {apart:.3g} m apart, and each was taken as one station: {names}. If they are not, rename them.</source>
  <translation>Estos nombres figuran en lugares separados hasta {apart:.3g} m, y cada uno se tomó como una sola estación: {names}. Si no lo son, cámbieles el nombre.</translation></message>
<message><source>One name stands at two distant places: {names} ({rows}). Correct the name or the coordinates.</source>
  <translation>Un mismo nombre figura en dos lugares distantes: {names} ({rows}). Corrija el nombre o las coordenadas.</translation></message>
<message><source>The stations in {rows} have no position, and were spaced evenly between their neighbours.</source>
  <translation>Las estaciones de {rows} no tienen posición y se colocaron a intervalos iguales entre sus vecinas.</translation></message>
<message><source>The same station names stand at different places on different lines, so they were renamed like “{name}”. Use “Tie crossing lines” to join the lines.</source>
  <translation>Los mismos nombres de estación figuran en lugares distintos en líneas distintas, por lo que se cambiaron por nombres como “{name}”. Use “Enlazar líneas que se cruzan” para unir las líneas.</translation></message>
<message><source>as given</source>
  <translation>según lo indicado</translation></message>
<message><source>it has one position for each reading</source>
  <translation>tiene una posición por cada lectura</translation></message>
<message><source>The readings of a towed dipole need the distance between its electrodes. Give it in DIPOLE_LENGTH, or choose another LAYOUT.</source>
  <translation>Las lecturas de un dipolo remolcado necesitan la distancia entre sus electrodos. Indíquela en DIPOLE_LENGTH o elija otra opción en LAYOUT.</translation></message>
<message><source>Skipped {rows}: there is no position.</source>
  <translation>Se omitió el contenido de {rows}: no hay posición.</translation></message>
<message><source>Skipped {rows} as rejected.</source>
  <translation>Omitido por rechazo: {rows}.</translation></message>
<message><source>LAYOUT holds for every book. To set this one's alone, write “gradient”, “leapfrog” or “fixed base” in a line above its headings.</source>
  <translation>LAYOUT vale para todas las libretas. Para fijar solo el de esta, escriba “gradiente”, “salto de rana” o “base fija” en una línea sobre sus encabezados.</translation></message>
<message><source>The book itself reads as {layout}.</source>
  <translation>La libreta, por sí sola, se lee como {layout}.</translation></message>
<message><source>The loops close far better if the book is read as {layout}. Check the LAYOUT.</source>
  <translation>Los bucles cierran mucho mejor si la libreta se lee así: {layout}. Compruebe LAYOUT.</translation></message>
<message><source>Layout: {layout} ({reason}).</source>
  <translation>Dispositivo: {layout} ({reason}).</translation></message>
<message><source>If that is wrong, choose the LAYOUT.</source>
  <translation>Si no es correcto, elíjalo en LAYOUT.</translation></message>
<message><source>Skipped empty readings ({count}): {rows}.</source>
  <translation>Se omitieron lecturas vacías ({count}): {rows}.</translation></message>
<message><source>The book holds no reading between two stations. Check its columns and the LAYOUT.</source>
  <translation>La libreta no contiene ninguna lectura entre dos estaciones. Revise sus columnas y LAYOUT.</translation></message>
<message><source>The readings are gradients, and were multiplied by their lengths.</source>
  <translation>Las lecturas son gradientes y se multiplicaron por sus longitudes.</translation></message>
<message><source>Readings from a new base start in {rows}.</source>
  <translation>Las lecturas desde una nueva base empiezan en {rows}.</translation></message>
<message><source>The book rejects {rows}, so exclude is 1.</source>
  <translation>Rechazado por la libreta, con exclude igual a 1: {rows}.</translation></message>
<message><source>These names stand at one place, and are one station: {names}.</source>
  <translation>Estos nombres están en un mismo lugar y son una sola estación: {names}.</translation></message>
<message><source>The readings in {rows} are far longer than the others. Check their coordinates, and whether a new line starts there.</source>
  <translation>Las lecturas de {rows} abarcan mucha más distancia que las demás. Revise sus coordenadas y si allí empieza una nueva línea.</translation></message>
<message><source>The workbook has the sheets {names}. Say which one to read with SHEET.</source>
  <translation>El libro tiene las hojas {names}. Indique cuál leer con SHEET.</translation></message>
<message><source>These sheets were not read: {names}. SHEET chooses one.</source>
  <translation>No se leyeron estas hojas: {names}. Con SHEET se elige una.</translation></message>
<message><source>“{name}” holds no table of numbers. Choose the file with the data.</source>
  <translation>“{name}” no contiene ninguna tabla de números. Elija el archivo con los datos.</translation></message>
<message><source>These rows are commented out and were not read: {rows}.</source>
  <translation>Estas filas están marcadas como comentario y no se leyeron: {rows}.</translation></message>
<message><source>{setting} lists too many columns. List the year, month and day as the date, and the hour, minute and second as the time.</source>
  <translation>{setting} enumera demasiadas columnas. Indique el año, el mes y el día para la fecha, y la hora, el minuto y el segundo para la hora.</translation></message>
<message><source>column {number}</source>
  <translation>columna {number}</translation></message>
<message><source>Skipped {rows} of “{name}” as notes or totals, such as “{text}”.</source>
  <translation>Se omitió el contenido de {rows} de “{name}” por tratarse de notas o totales, como “{text}”.</translation></message>
<message><source>a number</source>
  <translation>un número</translation></message>
<message><source>an angle</source>
  <translation>un ángulo</translation></message>
<message><source>“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands mark. Say which mark is decimal with DECIMAL.</source>
  <translation>“{text}” en “{column}”, en {rows}, podría llevar un separador decimal o uno de miles. Indique cuál es el separador decimal con DECIMAL.</translation></message>
<message><source>“{text}” in the column “{column}” of “{name}” is not {kind}. Correct or clear the cells in {rows}.</source>
  <translation>“{text}” en la columna “{column}” de “{name}” no es {kind}. Corrija o borre las celdas de {rows}.</translation></message>
<message><source>“{column}” shows that the same stations were measured more than once, so each visit is a line of its own: {names}. To merge them, set {setting} to -.</source>
  <translation>“{column}” muestra que las mismas estaciones se midieron más de una vez, por lo que cada campaña es una línea aparte: {names}. Para unirlas, ponga - en {setting}.</translation></message>
<message><source>{path} has words under an unknown kind: {kinds}. Use the kinds of vocabulary.txt.</source>
  <translation>{path} tiene palabras bajo una clase desconocida: {kinds}. Use las clases de vocabulary.txt.</translation></message>
<message><source>{items} and {count} more</source>
  <translation>{items} y {count} más</translation></message>
<message><source>1,540</source>
  <translation>1 540</translation></message>
<message><source>No matched station lies in the stable area. Draw it over stations of both surveys.</source>
  <translation>Ninguna estación emparejada está en la zona estable. Dibújela sobre estaciones de ambos levantamientos.</translation></message>
<message><source>Too few stations match ({count}) to tell a change from the difference of the zeros. Raise TOLERANCE, or give a STABLE_AREA.</source>
  <translation>Hay muy pocas estaciones emparejadas ({count}) para distinguir un cambio de la diferencia de los ceros. Aumente TOLERANCE o indique una STABLE_AREA.</translation></message>
<message><source>{now} (earlier {before})</source>
  <translation>{now} (antes {before})</translation></message>
<message><source>The two layers hold the same survey. Choose the earlier one in BEFORE.</source>
  <translation>Las dos capas contienen el mismo levantamiento. Elija el anterior en BEFORE.</translation></message>
<message><source>These parts, of this survey and the earlier one, have too few stations in common to find their zero, and get no change: {parts}.</source>
  <translation>Estas partes, de este levantamiento y del anterior, tienen muy pocas estaciones en común para hallar su cero, y quedan sin cambio calculado: {parts}.</translation></message>
<message><source>These parts, of this survey and the earlier one, have no station in the stable area, so their zero was taken from all their stations: {parts}.</source>
  <translation>Estas partes, de este levantamiento y del anterior, no tienen ninguna estación en la zona estable, así que su cero se tomó de todas sus estaciones: {parts}.</translation></message>
<message><source>Matched stations lie {gap:.2g} m apart, and the stations only {spacing:.2g} m, so some may be matched wrongly. Do not trust a change where the potential is steep.</source>
  <translation>Las estaciones emparejadas distan {gap:.2g} m, y el espaciado es de solo {spacing:.2g} m, así que algunas pueden estar mal emparejadas. No confíe en un cambio donde el potencial varía deprisa.</translation></message>
<message><source>The differences scatter by {scatter:.3g} mV, far more than the stated errors allow, and the errors were widened to match. If the ground has changed nearly everywhere, give a STABLE_AREA.</source>
  <translation>Las diferencias se dispersan {scatter:.3g} mV, mucho más de lo que permiten los errores declarados, y los errores se ampliaron en consecuencia. Si el terreno ha cambiado casi en todas partes, indique una STABLE_AREA.</translation></message>
<message><source>The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as their error, so a change may be hidden. Check that both have the same sign, unit and CRS. If the ground has changed so widely, give a STABLE_AREA.</source>
  <translation>Los levantamientos difieren casi en todas partes, en unos {scatter:.3g} mV, y eso se tomó como su error, por lo que puede quedar oculto un cambio. Compruebe que ambos tienen el mismo signo, unidad y SRC. Si el terreno ha cambiado tan ampliamente, indique una STABLE_AREA.</translation></message>
<message><source>The surface did not converge. Raise the tension or the cell size, or use kriging.</source>
  <translation>La superficie no convergió. Aumente la tensión o el tamaño de celda, o use kriging.</translation></message>
<message><source>The map has no area. Give an extent and a cell size above zero.</source>
  <translation>El mapa no tiene área. Indique una extensión y un tamaño de celda mayores que cero.</translation></message>
<message><source>A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. Use cells of {fitting:.2g} m or more, or a smaller extent.</source>
  <translation>Un tamaño de celda de {cell:g} m requiere {count} celdas, y el límite es {limit}. Use celdas de {fitting:.2g} m o más, o una extensión menor.</translation></message>
<message><source>The surveys do not overlap: their nearest stations are {distance:.4g} m apart, and a match needs {tolerance:.3g} m. Check the layers and their CRSs, or raise TOLERANCE.</source>
  <translation>Los levantamientos no se solapan: sus estaciones más cercanas distan {distance:.4g} m, y emparejarlas requiere {tolerance:.3g} m. Revise las capas y sus SRC, o aumente TOLERANCE.</translation></message>
<message><source>The stations fall into fewer than three cells. Use a smaller cell size.</source>
  <translation>Las estaciones caen en menos de tres celdas. Use un tamaño de celda menor.</translation></message>
<message><source>Some positions or values are not numbers. Remove those stations.</source>
  <translation>Algunas posiciones o valores no son números. Elimine esas estaciones.</translation></message>
<message><source>The tension must be between 0 and 1. The usual value is 0.25.</source>
  <translation>La tensión debe estar entre 0 y 1. El valor habitual es 0.25.</translation></message>
<message><source>A map needs at least three stations, and there are {count}.</source>
  <translation>Un mapa necesita al menos tres estaciones, y hay {count}.</translation></message>
<message><source>The stations are collinear: one straight line says nothing about the ground on either side. Add a second line, or interpret these stations as a profile.</source>
  <translation>Las estaciones están alineadas: una sola recta no dice nada del terreno a ambos lados. Añada una segunda línea o interprete estas estaciones como un perfil.</translation></message>
<message><source>No cell of the map is near a station. Check the extent and its CRS, or raise the blanking distance.</source>
  <translation>Ninguna celda del mapa está cerca de una estación. Revise la extensión y su SRC, o aumente la distancia a partir de la cual se deja en blanco.</translation></message>
<message><source>This trend needs at least {needed} stations with values, and has {count}. Check the elevations, or widen the area of the fit.</source>
  <translation>Esta tendencia necesita al menos {needed} estaciones con valores, y tiene {count}. Revise las elevaciones o amplíe el área del ajuste.</translation></message>
<message><source>The stations cannot fix this trend: they lie at one elevation or along one line. Choose a simpler trend, or more stations.</source>
  <translation>Las estaciones no permiten determinar esta tendencia: están a una misma elevación o sobre una sola línea. Elija una tendencia más simple o más estaciones.</translation></message>
<message><source>Ties were made on steps far longer than the others: {steps}. Check their coordinates, and do not trust a potential that is interpolated so far.</source>
  <translation>Se hicieron enlaces en pasos mucho más largos que los demás: {steps}. Revise sus coordenadas y desconfíe de un potencial interpolado a tanta distancia.</translation></message>
<message><source>Stations {names} lie in one equipotential but have different known potentials. Keep one of those values, or redraw the polygon.</source>
  <translation>Las estaciones {names} están en una misma equipotencial, pero tienen potenciales conocidos distintos. Conserve uno de esos valores o vuelva a dibujar el polígono.</translation></message>
<message><source>Some points of known potential lie elsewhere than the stations of the same name: {points}. The stations may have been renumbered. Correct the names or the positions of the points, or raise the snapping tolerance to trust their names.</source>
  <translation>Algunos puntos de potencial conocido no están donde las estaciones del mismo nombre: {points}. Puede que las estaciones se hayan renumerado. Corrija los nombres o las posiciones de los puntos, o aumente la tolerancia de autoensamblado para fiarse de sus nombres.</translation></message>
<message><source>These points of known potential match no station by name, nor within {reach:.3g} m: {points}. Name them after their stations, or move them there.</source>
  <translation>Estos puntos de potencial conocido no coinciden con ninguna estación por nombre ni en un radio de {reach:.3g} m: {points}. Deles el nombre de sus estaciones o muévalos hasta ellas.</translation></message>
<message><source>Station “{name}” is given two different potentials. Keep one of them.</source>
  <translation>La estación “{name}” tiene asignados dos potenciales distintos. Conserve uno de ellos.</translation></message>
<message><source>A known potential is not a number. Give it a value or remove it.</source>
  <translation>Un potencial conocido no es un número. Dele un valor o elimínelo.</translation></message>
<message><source>part {part} ({count} stations, {name} = {value:g} mV)</source>
  <translation>parte {part} ({count} estaciones, {name} = {value:g} mV)</translation></message>
<message><source>The survey falls into {count} parts, each tied to a known potential: {parts}.</source>
  <translation>El levantamiento se divide en {count} partes, cada una enlazada a un potencial conocido: {parts}.</translation></message>
<message><source>The survey is disconnected: no reading joins its {count} parts, so each has its own zero and their potentials cannot be compared: {parts}. Measure a tie between them, or, if they should meet, use “Tie crossing lines” or check the station names.</source>
  <translation>El levantamiento está desconectado: ninguna lectura une sus {count} partes, por lo que cada una tiene su propio cero y sus potenciales no se pueden comparar: {parts}. Mida un enlace entre ellas o, si deberían tocarse, use “Enlazar líneas que se cruzan” o revise los nombres de las estaciones.</translation></message>
<message><source>no loop checks this reading</source>
  <translation>ningún circuito controla esta lectura</translation></message>
<message><source>a step of {error:.3g} mV that the robust method removed, on the evidence of its neighbours alone</source>
  <translation>un salto de {error:.3g} mV que el método robusto eliminó basándose solo en las lecturas vecinas</translation></message>
<message><source>a spike: {error:.3g} mV out of step with its neighbours, and no loop checks it</source>
  <translation>un pico: se aparta {error:.3g} mV de sus vecinas, y ningún circuito la controla</translation></message>
<message><source>A wrong known potential would look like a bad reading. Check those too.</source>
  <translation>Un potencial conocido incorrecto parecería una lectura errónea. Revíselos también.</translation></message>
<message><source>The search for bad readings stopped after {count}. If the stated noise is right, correct these and run again.</source>
  <translation>La búsqueda de lecturas erróneas se detuvo tras encontrar {count}. Si el ruido indicado es correcto, corríjalas y vuelva a ejecutar.</translation></message>
<message><source>about {error:.3g} mV is wrong in one of {readings}, and the loops cannot tell which: repeat {first} first</source>
  <translation>hay un error de unos {error:.3g} mV en una de {readings}, y los circuitos no indican en cuál: repita primero {first}</translation></message>
<message><source>about {error:.3g} mV is wrong somewhere in the stretch {spans}; the loops cannot tell which of its {count} readings</source>
  <translation>hay un error de unos {error:.3g} mV en algún punto del tramo {spans}; los circuitos no permiten saber en cuál de sus {count} lecturas</translation></message>
<message><source>a spike: an error of {error:.3g} mV here would close this loop</source>
  <translation>un pico: si hubiera aquí un error de {error:.3g} mV, este circuito cerraría</translation></message>
<message><source>reversed leads would close this loop</source>
  <translation>con los cables invertidos, este circuito cerraría</translation></message>
<message><source>a slipped decimal point, or a spike: {value:.4g} mV would close this loop</source>
  <translation>un separador decimal desplazado, o un pico: con {value:.4g} mV, este circuito cerraría</translation></message>
<message><source>“{name}” is {distance:.0f} m away, at no station, and was not used</source>
  <translation>“{name}” está a {distance:.0f} m, fuera de toda estación, y no se usó</translation></message>
<message><source>“{name}” is {distance:.0f} m away, and was applied to station “{station}”</source>
  <translation>“{name}” está a {distance:.0f} m, y se aplicó a la estación “{station}”</translation></message>
<message><source>A target misfit needs the noise of a reading, and the loops cannot give it. No smoothing was applied (λ = 0). Give the noise to smooth.</source>
  <translation>Un desajuste objetivo necesita el ruido de una lectura, y los circuitos no permiten obtenerlo. No se aplicó suavizado (λ = 0). Indique el ruido para suavizar.</translation></message>
<message><source>Give a λ of 0 or more, or choose another way to set it.</source>
  <translation>Indique un λ mayor o igual que 0, o elija otra forma de fijarlo.</translation></message>
<message><source>The misfit factor must be above zero. The usual value is 1.</source>
  <translation>El factor del desajuste debe ser mayor que cero. El valor habitual es 1.</translation></message>
<message><source>The robust method needs the noise of a reading, and the loops cannot give it. The result is that of least squares. Give the noise to go further.</source>
  <translation>El método robusto necesita el ruido de una lectura, y los circuitos no permiten obtenerlo. El resultado es el de mínimos cuadrados. Indique el ruido para ir más allá.</translation></message>
<message><source>The ensemble applies only to the smooth methods, so it was not used.</source>
  <translation>El promedio de varias soluciones solo se aplica a los métodos de suavizado, por lo que no se usó.</translation></message>
<message><source>The given λ was not used. It needs a smooth method, with TRADEOFF set to it.</source>
  <translation>No se usó el λ indicado. Requiere un método de suavizado y elegir esa opción en TRADEOFF.</translation></message>
<message><source>Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} mV at {name}), far more than their errors of {allowed:.3g} mV explain. It has either removed bad readings or shaved real anomalies: compare with least squares.</source>
  <translation>El suavizado apartó los potenciales de los de mínimos cuadrados en {moved:.3g} mV RMS ({worst:.3g} mV en {name}), mucho más de lo que explican sus errores de {allowed:.3g} mV. O bien eliminó lecturas erróneas, o bien recortó anomalías reales: compare con mínimos cuadrados.</translation></message>
<message><source>With a tolerance of {tolerance:g} m, the step to station “{name}” may meet {count} others, and the search would not fit in memory. Steps are about {step:.3g} m long: lower TOLERANCE, or check the positions there.</source>
  <translation>Con una tolerancia de {tolerance:g} m, el paso a la estación “{name}” puede encontrarse con otros {count}, y la búsqueda no cabría en memoria. Los pasos miden unos {step:.3g} m: reduzca TOLERANCE, o revise allí las posiciones.</translation></message>
<message><source>The survey has no loops, so nothing checks the readings: one bad reading shifts every station beyond it. Close a loop or repeat a line.</source>
  <translation>El levantamiento no tiene circuitos, por lo que nada controla las lecturas: una lectura errónea desplaza todas las estaciones posteriores. Cierre un circuito o repita una línea.</translation></message>
<message><source>Station errors are unknown. Give the noise of a reading to get them.</source>
  <translation>Se desconocen los errores de las estaciones. Indique el ruido de una lectura para obtenerlos.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows; they imply {implied:.3g} mV. Either some readings are bad, or the noise is understated and the station errors are too small.</source>
  <translation>Los circuitos cierran peor de lo que admite un ruido de {sigma:.3g} mV; implican {implied:.3g} mV. O bien hay lecturas erróneas, o bien el ruido está subestimado y los errores de las estaciones son demasiado pequeños.</translation></message>
<message><source>Every loop closes exactly, so the estimated noise and the station errors are zero. If the readings were already corrected, give the noise of a reading.</source>
  <translation>Todos los circuitos cierran exactamente, por lo que el ruido estimado y los errores de las estaciones son cero. Si las lecturas ya estaban corregidas, indique el ruido de una lectura.</translation></message>
<message><source>The noise is estimated from very few loops ({count}), so the station errors were widened to allow for that. Give the noise of a reading if you know it.</source>
  <translation>El ruido se estima con muy pocos circuitos ({count}), por lo que los errores de las estaciones se ampliaron en consecuencia. Indique el ruido de una lectura si lo conoce.</translation></message>
<message><source>No offset was solved for, as the loops show none and no noise is given.</source>
  <translation>No se calculó ningún offset, pues los circuitos no muestran ninguno y no se indicó el ruido.</translation></message>
<message><source>An offset between the electrodes could also explain the closures, but the loops are too few to tell, and the station errors allow for it. Correct the readings with tip-to-tip checks, or set OFFSETS to solve for it.</source>
  <translation>Un offset entre los electrodos también podría explicar los cierres, pero hay muy pocos circuitos para decidirlo, y los errores de las estaciones lo tienen en cuenta. Corrija las lecturas con controles punta con punta, o ajuste OFFSETS para calcularlo.</translation></message>
<message><source>There are {count} lines or pairs of electrodes, and at most {most} can each have an offset, so one was sought for all. Check the line field.</source>
  <translation>Hay {count} líneas o pares de electrodos, y como máximo {most} pueden tener cada uno su offset, por lo que se buscó uno para todos. Revise el campo de línea.</translation></message>
<message><source>Give exactly one value for each reading of the network.</source>
  <translation>Indique exactamente un valor por cada lectura de la red.</translation></message>
<message><source>Each reading needs a finite value and a noise above zero. Correct or remove these: {readings}.</source>
  <translation>Cada lectura necesita un valor finito y un ruido mayor que cero. Corrija o elimine estas: {readings}.</translation></message>
<message><source>Give each reading one pair of electrodes, and a finite gain.</source>
  <translation>Dé a cada lectura un par de electrodos y una ganancia finita.</translation></message>
<message><source>These stations lie far from their neighbours, so no tie is made on the way to them: {names}. Check their coordinates.</source>
  <translation>Estas estaciones están lejos de sus vecinas, así que no se hace ningún enlace de camino a ellas: {names}. Revise sus coordenadas.</translation></message>
<message><source>The target misfit of {target:.4g} is out of reach: the loops alone give {least:.4g}, so they close worse than the stated noise allows. No smoothing was applied (λ = 0). Look for bad readings, or raise the noise or the misfit factor.</source>
  <translation>El desajuste objetivo de {target:.4g} es inalcanzable: los circuitos por sí solos dan {least:.4g}, es decir, cierran peor de lo que admite el ruido indicado. No se aplicó suavizado (λ = 0). Busque lecturas erróneas, o aumente el ruido o el factor del desajuste.</translation></message>
<message><source>Even a featureless potential fits the readings within the stated noise, so smoothing has flattened the result. Check the noise, or use least squares.</source>
  <translation>Incluso un potencial sin rasgos se ajusta a las lecturas dentro del ruido indicado, por lo que el suavizado aplanó el resultado. Revise el ruido o use mínimos cuadrados.</translation></message>
<message><source>The L-curve has no corner, so it cannot separate noise from signal here. No smoothing was applied (λ = 0). To smooth, use the target misfit or give λ.</source>
  <translation>La curva L no tiene codo, por lo que aquí no permite separar el ruido de la señal. No se aplicó suavizado (λ = 0). Para suavizar, use el desajuste objetivo o indique λ.</translation></message>
<message><source>No two stations are within {length:g} m of each other. Allow a longer wire.</source>
  <translation>No hay dos estaciones a {length:g} m o menos entre sí. Permita un cable más largo.</translation></message>
<message><source>Parts of the survey stay disconnected: the nearest stations, {a} and {b}, are {length:.0f} m apart. Join them with a longer wire or a new line.</source>
  <translation>Algunas partes del levantamiento siguen desconectadas: las estaciones más cercanas, {a} y {b}, están a {length:.0f} m entre sí. Únalas con un cable más largo o con una nueva línea.</translation></message>
<message><source>The loops cannot see an offset between the electrodes, as none has many more readings walked one way than the other. Each mV of offset would tilt the map by {span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards {bearing:.0f}°.</source>
  <translation>Los circuitos no pueden ver un offset entre los electrodos, pues ninguno tiene muchas más lecturas en un sentido que en el otro. Cada mV de offset inclinaría el mapa {span:.3g} mV de un extremo a otro: {slope:.3g} mV por cada 100 m, subiendo hacia {bearing:.0f}°.</translation></message>
<message><source>The mean reading is {mean:.2g} mV, which suggests such an offset, unless the ground itself has this slope.</source>
  <translation>La lectura media es de {mean:.2g} mV, lo que sugiere un offset así, salvo que el propio terreno tenga esa pendiente.</translation></message>
<message><source>Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to measure next” proposes one.</source>
  <translation>Controle los electrodos punta con punta, o recorra una línea en sentido inverso: “Sugerir dónde seguir midiendo” propone una.</translation></message>
<message><source>No station is named “{name}”. Use a name from the readings, such as {names}.</source>
  <translation>Ninguna estación se llama “{name}”. Use un nombre de las lecturas, como {names}.</translation></message>
<message><source>There are {count} readings, and the limit is {limit}. Select a part of the survey, or average the logger's readings first.</source>
  <translation>Hay {count} lecturas, y el límite es {limit}. Seleccione una parte del levantamiento o promedie antes las lecturas del registrador.</translation></message>
<message><source>There are no readings. Choose a layer or selection that has some.</source>
  <translation>No hay lecturas. Elija una capa o una selección que tenga alguna.</translation></message>
<message><source>Some positions are not numbers. Give every reading two ends.</source>
  <translation>Algunas posiciones no son números. Dé dos extremos a cada lectura.</translation></message>
<message><source>Station “{name}” is at two places {distance:.1f} m apart (stations affected: {names}). Give each place its own name or correct its position. If this is only GPS scatter, raise the snapping tolerance above that distance.</source>
  <translation>La estación “{name}” está en dos lugares separados {distance:.1f} m (estaciones afectadas: {names}). Dé a cada lugar su propio nombre o corrija su posición. Si solo es dispersión del GPS, aumente la tolerancia de autoensamblado por encima de esa distancia.</translation></message>
<message><source>The recorded positions of these stations differ by up to {distance:.1f} m: {names}. Each was taken as one station; check that it is.</source>
  <translation>Las posiciones registradas de estas estaciones difieren hasta en {distance:.1f} m: {names}. Cada una se tomó como una sola estación; compruebe que lo es.</translation></message>
<message><source>it is too short to be told from a horizontal cylinder</source>
  <translation>es demasiado corta para distinguirla de un cilindro horizontal</translation></message>
<message><source>its anomaly is cut off at the edge of the profile</source>
  <translation>su anomalía queda cortada en el borde del perfil</translation></message>
<message><source>it is shallower than the spacing of the stations can resolve</source>
  <translation>es más somera de lo que puede resolver el espaciado de las estaciones</translation></message>
<message><source>the data hardly constrain its depth</source>
  <translation>los datos apenas acotan su profundidad</translation></message>
<message><source>The anomaly is cut off at the edge of the profile, so its source cannot be placed. Extend the line until the anomaly dies away on both sides.</source>
  <translation>La anomalía queda cortada en el borde del perfil, por lo que no se puede ubicar su fuente. Prolongue la línea hasta que la anomalía desaparezca a ambos lados.</translation></message>
<message><source>Do not trust the source at {distance:.4g} m: {why}.</source>
  <translation>No confíe en la fuente situada a {distance:.4g} m: {why}.</translation></message>
<message><source>The fit is poor: it misses the data by {rms:.3g} mV. There may be more bodies, or a regional trend to remove first.</source>
  <translation>El ajuste es deficiente: se aparta {rms:.3g} mV de los datos. Puede haber más cuerpos, o una tendencia regional que deba eliminarse antes.</translation></message>
<message><source>This method takes the ground as level, and it is not. Use “Fit bodies”.</source>
  <translation>Este método supone un terreno horizontal, y este no lo es. Use “Ajustar cuerpos”.</translation></message>
<message><source>a fit that allows for the noise puts it {depth:.3g} m deep</source>
  <translation>un ajuste que tiene en cuenta el ruido la sitúa a {depth:.3g} m de profundidad</translation></message>
<message><source>A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it to about {better:g} m, or clear it.</source>
  <translation>Un espaciado de {spacing:g} m da más de {limit} puntos en una línea. Auméntelo a unos {better:g} m o déjelo vacío.</translation></message>
<message><source>Ask for 1 to 4 bodies, or 0 to have their number chosen.</source>
  <translation>Pida de 1 a 4 cuerpos, o 0 para que su número se elija automáticamente.</translation></message>
<message><source>These models fit equally well: {models}. The data cannot choose between them, and the limits cover them all.</source>
  <translation>Estos modelos se ajustan igual de bien: {models}. Los datos no permiten elegir entre ellos, y los límites los abarcan a todos.</translation></message>
<message><source>A linear background fits much better. Choose it: the depths may change.</source>
  <translation>Un fondo lineal se ajusta mucho mejor. Elíjalo: las profundidades pueden cambiar.</translation></message>
<message><source>More bodies would fit better, but the data do not clearly place them. Set their number to see them, or use a longer line.</source>
  <translation>Con más cuerpos el ajuste sería mejor, pero los datos no los ubican con claridad. Fije su número para verlos o use una línea más larga.</translation></message>
<message><source>terrain</source>
  <translation>relieve</translation></message>
<message><source>Skipped, for lack of a distance or a value:</source>
  <translation>Se omite, por falta de distancia o de valor:</translation></message>
<message><source>Out of order, and sorted by distance:</source>
  <translation>Fuera de orden; se ordenó por distancia:</translation></message>
<message><source>At a repeated distance, and all kept:</source>
  <translation>A una distancia repetida; se conservó todo:</translation></message>
<message><source>After a gap of more than five steps:</source>
  <translation>Tras un hueco de más de cinco pasos:</translation></message>
<message><source>With no elevation, which was interpolated:</source>
  <translation>Sin elevación; se interpoló:</translation></message>
<message><source>With a no-data code or an outlier as elevation, which was not used:</source>
  <translation>Con un código de ausencia de datos o un valor atípico como elevación, que no se usó:</translation></message>
<message><source>Lone spikes, which fits and inversions give little weight: {rows}. Check them.</source>
  <translation>Picos aislados, a los que los ajustes y las inversiones dan poco peso: {rows}. Revíselos.</translation></message>
<message><source>There are too few points: {count}, where at least {least} at different distances are needed. Use a longer profile or a closer spacing.</source>
  <translation>Hay muy pocos puntos: {count}, y se necesitan al menos {least} a distancias distintas. Use un perfil más largo o un espaciado menor.</translation></message>
<message><source>The profile is flat: all its stations have one value. Check the value field.</source>
  <translation>El perfil es plano: todas sus estaciones tienen el mismo valor. Revise el campo de valores.</translation></message>
<message><source>it is a length that grows from row to row</source>
  <translation>es una longitud que crece de fila en fila</translation></message>
<message><source>Both electrodes move in this file, so its readings are steps and not potentials. Read it with “Import a field book”.</source>
  <translation>En este archivo se mueven ambos electrodos, así que sus lecturas son pasos y no potenciales. Léalo con “Importar una libreta de campo”.</translation></message>
<message><source>The potential jumps at {places} m, as after a bad gradient reading or at a contact. No source was fitted to that.</source>
  <translation>El potencial salta a {places} m, como tras una mala lectura de gradiente o en un contacto. No se le ajustó ninguna fuente.</translation></message>
<message><source>The origin must lie within the profile, between {start:g} and {end:g} m.</source>
  <translation>El origen debe estar dentro del perfil, entre {start:g} y {end:g} m.</translation></message>
<message><source>no pair of points gives a solution</source>
  <translation>ningún par de puntos da una solución</translation></message>
<message><source>A shape factor of {shape:.2f} is like no ideal body.</source>
  <translation>Un factor de forma de {shape:.2f} no corresponde a ningún cuerpo ideal.</translation></message>
<message><source>The anomaly is close to zero at the origin, as over a body polarised along the line, and this method divides by it. Use “Fit bodies”.</source>
  <translation>La anomalía es casi cero en el origen, como sobre un cuerpo polarizado en la dirección de la línea, y este método divide por ese valor. Use “Ajustar cuerpos”.</translation></message>
<message><source>No offset s is usable: it must stay within {reach:.4g} m of the origin, and give 0 &lt; F &lt; 1. Clear the origin and the offset, or use “Fit bodies”.</source>
  <translation>Ninguna separación s es utilizable: debe quedar a no más de {reach:.4g} m del origen y dar 0 &lt; F &lt; 1. Borre el origen y la separación, o use “Ajustar cuerpos”.</translation></message>
<message><source>it lies at a gap in the stations</source>
  <translation>está en un hueco entre las estaciones</translation></message>
<message><source>its shape factor is like no ideal body</source>
  <translation>su factor de forma no corresponde a ningún cuerpo ideal</translation></message>
<message><source>No peak of the analytic signal gives a source below the ground. Try another upward continuation or window, or use “Fit bodies”.</source>
  <translation>Ningún máximo de la señal analítica da una fuente bajo la superficie. Pruebe otra continuación ascendente u otra ventana, o use “Ajustar cuerpos”.</translation></message>
<message><source>pole</source>
  <translation>polo</translation></message>
<message><source>dipole</source>
  <translation>dipolo</translation></message>
<message><source>the data need another body than this one, so use “Fit bodies”</source>
  <translation>los datos piden otro cuerpo distinto de este, así que use “Ajustar cuerpos”</translation></message>
<message><source>the potential varies too much everywhere to single it out</source>
  <translation>el potencial varía demasiado en todas partes para distinguirla</translation></message>
<message><source>the terrain explains its anomaly as well</source>
  <translation>el relieve explica igual de bien su anomalía</translation></message>
<message><source>it does not stand out from the noise</source>
  <translation>no destaca sobre el ruido</translation></message>
<message><source>The potential follows the terrain, by {gradient:.2g} mV for each metre of elevation. That is no sign of a body. Take it out first, with “Remove a trend” (removetrend).</source>
  <translation>El potencial sigue el relieve, con {gradient:.2g} mV por metro de elevación. Eso no indica ningún cuerpo. Elimínelo antes, con “Eliminar una tendencia” (removetrend).</translation></message>
<message><source>A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. Set DEPTH to about {usual:g} m, or clear it.</source>
  <translation>Una profundidad de {depth:g} m es desproporcionada para una sección de {length:.4g} m de largo. Fije DEPTH en unos {usual:g} m o déjelo vacío.</translation></message>
<message><source>Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is {limit}. Cells of {wide:g} × {high:g} m would fit.</source>
  <translation>Con celdas de {width:g} × {height:g} m habría {count:.3g}, y el límite es {limit}. Cabrían celdas de {wide:g} × {high:g} m.</translation></message>
<message><source>A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.</source>
  <translation>Una sección de {length:.4g} × {depth:.4g} m necesita de 2 a {columns} columnas y de 2 a {rows} filas. Pruebe con celdas de {wide:g} × {high:g} m.</translation></message>
<message><source>A water table that follows level ground drives no flow. Give the stations their elevations, or choose another FLOW.</source>
  <translation>Un nivel freático que sigue un terreno llano no produce flujo. Dé a las estaciones sus elevaciones, o elija otro FLOW.</translation></message>
<message><source>The water table, {depth:g} m down, must lie well above the bottom of the aquifer at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.</source>
  <translation>El nivel freático, a {depth:g} m de profundidad, debe quedar bien por encima del fondo del acuífero, a {bottom:g} m. Aumente DEPTH o reduzca WATER_DEPTH.</translation></message>
<message><source>The permeability reaches one of its bounds near {distance:.4g} m. The data then say only that the contrast is large, and not how large.</source>
  <translation>La permeabilidad alcanza uno de sus límites cerca de {distance:.4g} m. En ese caso, los datos solo indican que el contraste es grande, pero no cuánto.</translation></message>
<message><source>An extreme of the permeability sits at the edge of the model, near {distance:.4g} m. It stands for ground or flow beyond, so do not trust it.</source>
  <translation>Un extremo de la permeabilidad está en el borde del modelo, cerca de {distance:.4g} m. Representa terreno o flujo de más allá, así que no confíe en él.</translation></message>
<message><source>RES2DINV fixes its own columns, so these settings were not used: {names}.</source>
  <translation>RES2DINV fija sus propias columnas, por lo que no se usaron estos parámetros: {names}.</translation></message>
<message><source>The VTK file is compressed with “{name}”, which cannot be read. Save it again with ZLib compression, or with none.</source>
  <translation>El archivo VTK está comprimido con “{name}”, que no se puede leer. Guárdelo de nuevo con compresión ZLib, o sin compresión.</translation></message>
<message><source>“{name}” is a result of CRTomo that holds no resistivities. Choose the .mag file of the last iteration, such as rho04.mag.</source>
  <translation>“{name}” es un resultado de CRTomo que no contiene resistividades. Elija el archivo .mag de la última iteración, como rho04.mag.</translation></message>
<message><source>“{name}” should have {count} rows of x, z and log10 of the resistivity, as its first line says. It has {rows} rows of {columns} columns. Copy it again, or name its columns and set QUANTITY.</source>
  <translation>Según su primera línea, “{name}” debería tener {count} filas de x, z y log10 de la resistividad. Tiene {rows} filas de {columns} columnas. Cópielo de nuevo, o indique sus columnas y ajuste QUANTITY.</translation></message>
<message><source>CRTomo: read {count} cells: x, z, log10 of the resistivity.</source>
  <translation>CRTomo: se leyeron {count} celdas: x, z, log10 de la resistividad.</translation></message>
<message><source>The file has the form of a CRTomo model, so its values were read as log10 of the resistivity. If they are something else, set QUANTITY.</source>
  <translation>El archivo tiene la forma de un modelo de CRTomo, por lo que sus valores se leyeron como log10 de la resistividad. Si son otra cosa, ajuste QUANTITY.</translation></message>
<message><source>The ground has an elevation of {value:.6g} m in places, which does not fit the terrain around them. The cells there were left out: {count} in all. Correct the topography in the file.</source>
  <translation>El terreno tiene en algunos lugares una elevación de {value:.6g} m, que no concuerda con el relieve vecino. Se omitieron las celdas de esos lugares: {count} en total. Corrija la topografía en el archivo.</translation></message>
<message><source>No cell has a possible elevation or depth. Check that column, and VERTICAL_UNIT.</source>
  <translation>Ninguna celda tiene una elevación o profundidad posible. Revise esa columna y VERTICAL_UNIT.</translation></message>
<message><source>Elevations or depths far from the rest of the model, such as {value:.6g} m, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Se omitieron elevaciones o profundidades alejadas del resto del modelo, como {value:.6g} m: {count} en total. Corríjalas en el archivo, salvo que ese valor sea un código de ausencia de datos.</translation></message>
<message><source>The grid is damaged or has no axes. Export it again as a GeoTIFF.</source>
  <translation>La malla está dañada o no tiene ejes. Expórtela de nuevo como GeoTIFF.</translation></message>
<message><source>The grid has over {limit} cells. Resample it.</source>
  <translation>La malla tiene más de {limit} celdas. Remuestréela.</translation></message>
<message><source>The grid is blank throughout. Choose another file.</source>
  <translation>Toda la malla está en blanco. Elija otro archivo.</translation></message>
<message><source>Read {count} cells of band {band} of a grid.</source>
  <translation>Se leyeron {count} celdas de la banda {band} de una malla.</translation></message>
<message><source>“{name}” is the same for all the cells under a station, so it is the ground. Say which column holds their depths with DEPTH_COLUMN.</source>
  <translation>“{name}” es igual para todas las celdas bajo una estación, así que es el terreno. Indique la columna de sus profundidades con DEPTH_COLUMN.</translation></message>
<message><source>The depths have both signs, so they are not measured from the ground. They were estimated from the elevations instead.</source>
  <translation>Las profundidades tienen ambos signos, por lo que no se miden desde el terreno. Se estimaron a partir de las elevaciones.</translation></message>
<message><source>“{name}” was taken as the elevation of the cells. If it is that of the ground, name it in GROUND_COLUMN.</source>
  <translation>“{name}” se tomó como la elevación de las celdas. Si es la del terreno, indíquela en GROUND_COLUMN.</translation></message>
<message><source>Each cell lies at the elevation of the ground less its depth.</source>
  <translation>Cada celda está a la elevación del terreno menos su profundidad.</translation></message>
<message><source>The file declares {count} cells or points, and at most {limit} can be read. Export a smaller part of the model, or a coarser mesh.</source>
  <translation>El archivo declara {count} celdas o puntos, y se pueden leer como máximo {limit}. Exporte una parte menor del modelo, o una malla más gruesa.</translation></message>
<message><source>The file does not say whether it gives depths or elevations. VERTICAL sets it.</source>
  <translation>El archivo no indica si da profundidades o elevaciones. Se establece con VERTICAL.</translation></message>
<message><source>The vertical coordinate was taken as elevation, positive up.</source>
  <translation>La coordenada vertical se tomó como elevación, positiva hacia arriba.</translation></message>
<message><source>The depths have both signs. If they are elevations, set VERTICAL.</source>
  <translation>Las profundidades tienen ambos signos. Si son elevaciones, indíquelo en VERTICAL.</translation></message>
<message><source>The vertical coordinate was taken as depth, negative down.</source>
  <translation>La coordenada vertical se tomó como profundidad, negativa hacia abajo.</translation></message>
<message><source>The vertical coordinate was taken as depth, positive down.</source>
  <translation>La coordenada vertical se tomó como profundidad, positiva hacia abajo.</translation></message>
<message><source>“{name}” is kept as sensitiv, on the file's own scale.</source>
  <translation>“{name}” se conserva como sensitiv, en la escala del archivo.</translation></message>
<message><source>The sensitivities were left out. {cause}</source>
  <translation>Se omitieron las sensibilidades. {cause}</translation></message>
<message><source>No cell has a position and a possible resistivity. If the values are logarithms or conductivities, set QUANTITY.</source>
  <translation>Ninguna celda tiene una posición y una resistividad posible. Si los valores son logaritmos o conductividades, ajuste QUANTITY.</translation></message>
<message><source>Skipped {count} of {total} cells with no position or no resistivity above zero.</source>
  <translation>Se omitieron {count} de {total} celdas sin posición o sin una resistividad mayor que cero.</translation></message>
<message><source>The file holds a map. A section needs distance against elevation.</source>
  <translation>El archivo contiene un mapa. Una sección necesita distancia y elevación.</translation></message>
<message><source>Depths were estimated from the highest cells.</source>
  <translation>Las profundidades se estimaron a partir de las celdas más altas.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}. Resistivities cannot be negative, so these may be logarithms. Say what they are with QUANTITY.</source>
  <translation>Los valores van de {low:.3g} a {high:.3g}. Una resistividad no puede ser negativa, por lo que pueden ser logaritmos. Indique qué son con QUANTITY.</translation></message>
<message><source>The values run only from {low:.3g} to {high:.3g}, and were read as Ω·m. They may be logarithms or conductivities. Say what they are with QUANTITY.</source>
  <translation>Los valores solo van de {low:.3g} a {high:.3g}, y se leyeron como Ω·m. Pueden ser logaritmos o conductividades. Indique qué son con QUANTITY.</translation></message>
<message><source>Cells with an impossible resistivity, such as {value:.3g}, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Se omitieron celdas con una resistividad imposible, como {value:.3g}: {count} en total. Corríjalas en el archivo, salvo que ese valor sea un código de ausencia de datos.</translation></message>
<message><source>A resistivity of {value:.3g} Ω·m lies far from all the others, whose median is {median:.3g} Ω·m. It was kept. If it is a mistake, correct it in the file.</source>
  <translation>Una resistividad de {value:.3g} Ω·m está muy lejos de todas las demás, cuya mediana es {median:.3g} Ω·m. Se conservó. Si es un error, corríjala en el archivo.</translation></message>
<message><source>{setting} is “{text}”, which the file does not hold. Give one of: {names}.</source>
  <translation>{setting} es “{text}”, que el archivo no contiene. Indique uno de estos: {names}.</translation></message>
<message><source>“{name}” holds sensitivities. Choose the model's resistivities.</source>
  <translation>“{name}” contiene sensibilidades. Elija las resistividades del modelo.</translation></message>
<message><source>“{name}” was read as logarithms to base {base:.4g}.</source>
  <translation>“{name}” se leyó como logaritmos en base {base:.4g}.</translation></message>
<message><source>The conductivities of “{name}” were turned into Ω·m.</source>
  <translation>Las conductividades de “{name}” se convirtieron a Ω·m.</translation></message>
<message><source>“{name}” is too large for logarithms, and was read as it stands.</source>
  <translation>Los valores de “{name}” son demasiado grandes para ser logaritmos y se leyeron tal cual.</translation></message>
<message><source>“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.</source>
  <translation>“{name}” no dice qué logaritmo contiene. Ponga “log10” o “ln” en ese nombre.</translation></message>
<message><source>Base {base:.4g} suits the values, and was used.</source>
  <translation>La base {base:.4g} se ajusta a los valores y es la que se usó.</translation></message>
<message><source>The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in that name.</source>
  <translation>La conductividad “{name}” no tiene una unidad conocida. Ponga S/m, mS/m, dS/m, mS/cm o µS/cm en ese nombre.</translation></message>
<message><source>S/m suits the values, and was used.</source>
  <translation>La unidad S/m se ajusta a los valores y es la que se usó.</translation></message>
<message><source>RES2DINV: read the {count} blocks under row {row}.</source>
  <translation>RES2DINV: se leyeron los {count} bloques que siguen a la fila {row}.</translation></message>
<message><source>“{name}” is a RES2DINV result file, but its last model is incomplete or has an unknown layout. Open it in RES2DINV, and export the model in XYZ format.</source>
  <translation>“{name}” es un archivo de resultados de RES2DINV, pero su último modelo está incompleto o tiene una estructura desconocida. Ábralo en RES2DINV y exporte el modelo en formato XYZ.</translation></message>
<message><source>RES2DINV: read the {count} blocks of iteration {iteration}, the last in the file.</source>
  <translation>RES2DINV: se leyeron los {count} bloques de la iteración {iteration}, la última del archivo.</translation></message>
<message><source>The topography in “{name}” was not read, so the blocks have no elevations, and their distances may follow the ground. To have both, export the model from RES2DINV in XYZ format.</source>
  <translation>No se leyó la topografía de “{name}”, por lo que los bloques no tienen elevación y sus distancias pueden seguir el terreno. Para tener ambas, exporte el modelo desde RES2DINV en formato XYZ.</translation></message>
<message><source>The model does not lie under one line. If it is a 3-D model, use “Import a resistivity volume” (importvolume). Otherwise list its soundings in their order along the route, or draw the route and give it as LINE.</source>
  <translation>El modelo no está bajo una sola línea. Si es un modelo 3D, use “Importar un volumen de resistividad” (importvolume). Si no, enumere sus sondeos en su orden a lo largo del recorrido, o dibuje el recorrido e indíquelo en LINE.</translation></message>
<message><source>The soundings run to and fro along parallel lines, and were read as one route. If they are a 3-D survey, use “Import a resistivity volume” (importvolume).</source>
  <translation>Los sondeos van y vienen por líneas paralelas, y se leyeron como un solo recorrido. Si son un levantamiento 3D, use “Importar un volumen de resistividad” (importvolume).</translation></message>
<message><source>The section leaps {length:.4g} m sideways. If the file holds several lines, import each from a file of its own.</source>
  <translation>La sección da un salto lateral de {length:.4g} m. Si el archivo contiene varias líneas, importe cada una desde su propio archivo.</translation></message>
<message><source>The coordinates zigzag, which makes the line {share:.0%} longer. If that is GPS scatter, add a column of distances or give LINE.</source>
  <translation>Las coordenadas zigzaguean, lo que alarga la línea un {share:.0%}. Si es dispersión del GPS, añada una columna de distancias o indique LINE.</translation></message>
<message><source>“{name}” holds several sections: {names}. Choose one with SHEET, or save it alone.</source>
  <translation>“{name}” contiene varias secciones: {names}. Elija una con SHEET, o guárdela sola.</translation></message>
<message><source>Read {count} rectangular blocks: x1, x2, z1, z2, resistivity.</source>
  <translation>Se leyeron {count} bloques rectangulares: x1, x2, z1, z2, resistividad.</translation></message>
<message><source>R2: read {count} cells: x, elevation, resistivity.</source>
  <translation>R2: se leyeron {count} celdas: x, elevación, resistividad.</translation></message>
<message><source>Read {count} rows as distance, vertical and resistivity.</source>
  <translation>Se leyeron {count} filas como distancia, coordenada vertical y resistividad.</translation></message>
<message><source>The table has {count} columns of numbers and no headings. Say which is which with DISTANCE_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La tabla tiene {count} columnas de números y ningún encabezado. Indique cuál es cuál con DISTANCE_COLUMN, ELEVATION_COLUMN o DEPTH_COLUMN, y RESISTIVITY_COLUMN.</translation></message>
<message><source>“{name}” has other cells than the model.</source>
  <translation>“{name}” no tiene las mismas celdas que el modelo.</translation></message>
<message><source>The VTK file is cut short or damaged, or is not a 2-D section. Export it again.</source>
  <translation>El archivo VTK está truncado o dañado, o no es una sección 2D. Expórtelo de nuevo.</translation></message>
<message><source>VTK: read {count} values of the array “{name}”.</source>
  <translation>VTK: se leyeron {count} valores de la matriz “{name}”.</translation></message>
<message><source>The mesh's vertical axis was taken to point down. VERTICAL sets this.</source>
  <translation>Se supuso que el eje vertical de la malla apunta hacia abajo. Se establece con VERTICAL.</translation></message>
<message><source>The whole mesh is blanked in the VTK file. Export the part that holds the model.</source>
  <translation>Toda la malla está oculta en el archivo VTK. Exporte la parte que contiene el modelo.</translation></message>
<message><source>Left out {count} blanked cells or points.</source>
  <translation>Se omitieron {count} celdas o puntos ocultos.</translation></message>
<message><source>No array of resistivities was recognised among: {names}. Name it in RESISTIVITY_COLUMN.</source>
  <translation>No se reconoció ninguna matriz de resistividades entre: {names}. Indique su nombre en RESISTIVITY_COLUMN.</translation></message>
<message><source>The VTK file is made of several pieces or blocks. Join them with Merge Blocks in ParaView, and save the result as one .vtu file.</source>
  <translation>El archivo VTK consta de varias piezas o bloques. Únalos con Merge Blocks en ParaView y guarde el resultado en un solo archivo .vtu.</translation></message>
<message><source>The VTK file holds too many values. Save it with only the resistivity array.</source>
  <translation>El archivo VTK contiene demasiados valores. Guárdelo solo con el arreglo de resistividades.</translation></message>
<message><source>With a coupling of zero, flow makes no potential. Give another.</source>
  <translation>Con un acoplamiento de cero, el flujo no genera potencial. Indique otro.</translation></message>
<message><source>The head lies up to {off:.3g} m from the ground, which is unlikely. Check the coupling, the resistivity, and that any wells give heads as elevations.</source>
  <translation>La carga hidráulica se aleja hasta {off:.3g} m de la superficie, lo que es improbable. Revise el acoplamiento y la resistividad, y compruebe que los pozos, si los hay, dan las cargas como elevaciones.</translation></message>
<message><source>The inversion stalled at a misfit of {rms:.3g} mV, where the noise is {noise:.3g} mV. This flow cannot explain the profile: check the zones, the depth and the resistivity, and do not trust the section.</source>
  <translation>La inversión se estancó en un desajuste de {rms:.3g} mV, con un ruido de {noise:.3g} mV. Este flujo no puede explicar el perfil: revise las zonas, la profundidad y la resistividad, y no confíe en la sección.</translation></message>
<message><source>The wells disagree with the potentials. Check their heads and the coupling.</source>
  <translation>Los pozos no concuerdan con los potenciales. Revise sus cargas hidráulicas y el acoplamiento.</translation></message>
<message><source>The potentials do not change along the flow as the coupling demands. Swap the recharge and discharge zones, or change the sign of the coupling.</source>
  <translation>Los potenciales no varían a lo largo del flujo como exige el acoplamiento. Intercambie las zonas de recarga y descarga, o cambie el signo del acoplamiento.</translation></message>
<message><source>Iteration {count}: RMS {rms:.3g} mV.</source>
  <translation>Iteración {count}: RMS {rms:.3g} mV.</translation></message>
<message><source>The potentials are {factor:.2g} times those that this water table gives. The coupling or the resistivity is off by that much, or the table is not as given.</source>
  <translation>Los potenciales son {factor:.2g} veces los que da este nivel freático. El acoplamiento o la resistividad fallan en esa medida, o el nivel no es el indicado.</translation></message>
<message><source>The section was still changing. Allow more iterations.</source>
  <translation>La sección aún estaba cambiando. Permita más iteraciones.</translation></message>
<message><source>With no flux given, only contrasts of permeability are determined. The mean is held at {k:.3g} m/s.</source>
  <translation>Como no se indicó el caudal, solo se determinan contrastes de permeabilidad. La media se mantiene en {k:.3g} m/s.</translation></message>
<message><source>The bounds on permeability must lie on either side of its background.</source>
  <translation>Los límites de la permeabilidad deben quedar a uno y otro lado de su valor de fondo.</translation></message>
<message><source>The profile is flat or has too few stations, so no sources are listed.</source>
  <translation>El perfil es plano o tiene muy pocas estaciones, por lo que no se lista ninguna fuente.</translation></message>
<message><source>Compact sources fit clearly better than long ones, so these depths are off. Set STRIKE to compact.</source>
  <translation>Las fuentes compactas se ajustan claramente mejor que las alargadas, así que estas profundidades son erróneas. Ponga STRIKE en compactas.</translation></message>
<message><source>Sources that are long across the line fit clearly better than compact ones, so these depths are off. Set STRIKE to long.</source>
  <translation>Las fuentes alargadas a través de la línea se ajustan claramente mejor que las compactas, así que estas profundidades son erróneas. Ponga STRIKE en alargadas.</translation></message>
<message><source>its elevations start near zero, so it was hung from the ground</source>
  <translation>sus elevaciones empiezan cerca de cero, por lo que se refirió a la superficie del terreno</translation></message>
<message><source>much of it lies above the ground, so check its datum</source>
  <translation>gran parte queda por encima de la superficie, así que revise su datum</translation></message>
<message><source>The section misses the profile. It spans {start:.5g} to {end:.5g} m at depths of {top:.4g} to {bottom:.4g} m, and the profile {first:.5g} to {last:.5g} m. Give both the same origin of distances and the same datum.</source>
  <translation>La sección queda fuera del perfil. Abarca de {start:.5g} a {end:.5g} m, a profundidades de {top:.4g} a {bottom:.4g} m, y el perfil, de {first:.5g} a {last:.5g} m. Dé a ambos el mismo origen de distancias y el mismo datum.</translation></message>
<message><source>it covers only {percent:.0f}% of the cells, and the rest take its nearest value</source>
  <translation>cubre solo el {percent:.0f}% de las celdas, y las demás toman su valor más cercano</translation></message>
<message><source>with flow between two zones</source>
  <translation>con flujo entre dos zonas</translation></message>
<message><source>under a water table that follows the terrain</source>
  <translation>bajo un nivel freático que sigue el relieve</translation></message>
<message><source>Uniform ground {flow} explains the profile, to {rms:.3g} mV. What this section shows may then come only from the wrong kind of flow. Set FLOW to {number}.</source>
  <translation>Un terreno uniforme {flow} explica el perfil, con {rms:.3g} mV de desajuste. Lo que muestra esta sección puede deberse entonces solo a un tipo de flujo equivocado. Ponga FLOW en {number}.</translation></message>
<message><source>No stretch of the profile stands above the noise. Turn MASK off.</source>
  <translation>Ningún tramo del perfil sobresale del ruido. Desactive MASK.</translation></message>
<message><source>The profile does not stand above its noise, so the sources mean nothing.</source>
  <translation>El perfil no sobresale de su ruido, por lo que las fuentes no significan nada.</translation></message>
<message><source>The fit misses the data by {rms:.3g} mV, more than the noise of {noise:.3g} mV. Raise the noise, or use smaller cells.</source>
  <translation>El ajuste se aparta {rms:.3g} mV de los datos, más que el ruido de {noise:.3g} mV. Aumente el ruido o use celdas más pequeñas.</translation></message>
<message><source>Strong currents sit on the bottom or the sides of the section. They stand for sources beyond it: do not trust their places or their sizes.</source>
  <translation>Hay corrientes intensas en el fondo o en los lados de la sección. Representan fuentes situadas fuera de ella: no confíe en sus posiciones ni en sus magnitudes.</translation></message>
<message><source>A zone has only one end. Give both of its distances, or neither.</source>
  <translation>Una zona tiene un solo extremo. Indique sus dos distancias, o ninguna.</translation></message>
<message><source>A zone has no length. Give it two different distances.</source>
  <translation>Una zona tiene longitud nula. Dele dos distancias distintas.</translation></message>
<message><source>The zone from {low:g} to {high:g} m lies far off the profile, which runs from {first:g} to {last:g} m. Give it as distances along the profile.</source>
  <translation>La zona de {low:g} a {high:g} m queda muy lejos del perfil, que va de {first:g} a {last:g} m. Indíquela como distancias a lo largo del perfil.</translation></message>
<message><source>The recharge and discharge zones overlap. Leave a gap between them.</source>
  <translation>Las zonas de recarga y descarga se superponen. Deje un espacio entre ellas.</translation></message>
<message><source>Left out, as lying far from all the other stations: {stations}. Check their coordinates.</source>
  <translation>Descartadas por estar lejos de todas las demás estaciones: {stations}. Revise sus coordenadas.</translation></message>
<message><source>The resistivity volume lies {distance:.3g} m from the nearest station. Check the CRS of both layers, or choose another volume.</source>
  <translation>El volumen de resistividad está a {distance:.3g} m de la estación más cercana. Revise el SRC de ambas capas o elija otro volumen.</translation></message>
<message><source>The resistivity volume is under only {share:.0f}% of the stations. The others take its nearest values.</source>
  <translation>El volumen de resistividad solo está bajo el {share:.0f} % de las estaciones. Las demás toman sus valores más cercanos.</translation></message>
<message><source>All the resistivity volume lies above the ground, which is at about {ground:.4g} m. Give a DEM on its datum, or check its elevations.</source>
  <translation>Todo el volumen de resistividad está por encima del suelo, que está a unos {ground:.4g} m. Dé un MDE con su mismo dátum o revise sus elevaciones.</translation></message>
<message><source>The top of the resistivity volume is at about {top:.4g} m, and the ground at {ground:.4g} m. Check that both have one datum.</source>
  <translation>El techo del volumen de resistividad está a unos {top:.4g} m, y el suelo a {ground:.4g} m. Compruebe que ambos tienen el mismo dátum.</translation></message>
<message><source>No cell has a position and a resistivity of rock. Check QUANTITY, and the file.</source>
  <translation>Ninguna celda tiene posición y resistividad de roca. Revise QUANTITY y el archivo.</translation></message>
<message><source>Left out {count} cells of air.</source>
  <translation>Se omitieron {count} celdas de aire.</translation></message>
<message><source>The cells lie under one line. Use “Import a resistivity section” (importsection).</source>
  <translation>Las celdas están bajo una sola línea. Use “Importar una sección de resistividad” (importsection).</translation></message>
<message><source>The median is {middle:.3g} Ω·m, and most cells lie between {low:.3g} and {high:.3g}.</source>
  <translation>La mediana es de {middle:.3g} Ω·m, y la mayoría de las celdas están entre {low:.3g} y {high:.3g}.</translation></message>
<message><source>The cells of {value:.3g} Ω·m at the top were taken as air.</source>
  <translation>Las celdas de {value:.3g} Ω·m de la parte superior se tomaron como aire.</translation></message>
<message><source>“{name}” has one column. If it is a UBC model, give its MESH.</source>
  <translation>“{name}” tiene una sola columna. Si es un modelo UBC, dé su malla en MESH.</translation></message>
<message><source>The table has {count} columns and no headings. Say which is which with X_COLUMN, Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La tabla tiene {count} columnas y ningún encabezado. Indique cuál es cuál con X_COLUMN, Y_COLUMN, ELEVATION_COLUMN o DEPTH_COLUMN, y RESISTIVITY_COLUMN.</translation></message>
<message><source>“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.</source>
  <translation>“{name}” es una malla UBC. Póngala en MESH, y su modelo en INPUT.</translation></message>
<message><source>“{name}” is cut short, or is no 3-D UBC mesh: three counts of cells, the top south-west corner, and the widths. Choose another MESH.</source>
  <translation>“{name}” está truncado o no es una malla UBC 3D: tres números de celdas, la esquina superior suroeste y los anchos. Elija otra en MESH.</translation></message>
<message><source>“{name}” holds more than numbers, so it is no UBC model. For a table, clear MESH.</source>
  <translation>“{name}” contiene algo más que números, así que no es un modelo UBC. Para una tabla, deje MESH vacío.</translation></message>
<message><source>“{name}” has {count} values, and the mesh has {cells} cells. Choose the MESH that this model was made on.</source>
  <translation>“{name}” tiene {count} valores, y la malla {cells} celdas. Elija en MESH aquella con la que se hizo este modelo.</translation></message>
<message><source>UBC: read {count} cells.</source>
  <translation>UBC: se leyeron {count} celdas.</translation></message>
<message><source>By their size, the values are resistivities in Ω·m. QUANTITY sets this.</source>
  <translation>Por su magnitud, los valores son resistividades en Ω·m. QUANTITY permite fijarlo.</translation></message>
<message><source>By their size, the values are conductivities in S/m. QUANTITY sets this.</source>
  <translation>Por su magnitud, los valores son conductividades en S/m. QUANTITY permite fijarlo.</translation></message>
<message><source>The model holds no values. Export it again.</source>
  <translation>El modelo no contiene valores. Expórtelo de nuevo.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}, and may be resistivities, conductivities or logarithms. Say which with QUANTITY.</source>
  <translation>Los valores van de {low:.3g} a {high:.3g}, y pueden ser resistividades, conductividades o logaritmos. Indíquelo con QUANTITY.</translation></message>
<message><source>The VTK file is cut short or damaged, or holds no 3-D mesh. Export it again.</source>
  <translation>El archivo VTK está truncado o dañado, o no contiene una malla 3D. Expórtelo de nuevo.</translation></message>
<message><source>The mesh is flat. Use “Import a resistivity section” (importsection).</source>
  <translation>La malla es plana. Use “Importar una sección de resistividad” (importsection).</translation></message>
<message><source>The mesh has negative depths, so they cannot be measured from the ground. They were taken as depths below sea level, positive down. If z is an elevation, set VERTICAL.</source>
  <translation>La malla tiene profundidades negativas, por lo que no pueden medirse desde el terreno. Se tomaron como profundidades bajo el nivel del mar, positivas hacia abajo. Si z es una elevación, ajuste VERTICAL.</translation></message>
<message><source>The resistivities differ too widely for the potentials to be computed. Raise the lowest ones to at least a millionth of the highest.</source>
  <translation>Las resistividades difieren demasiado para calcular los potenciales. Suba las más bajas al menos a una millonésima de la más alta.</translation></message>
<message><source>A source lies above the ground. Depths are positive down.</source>
  <translation>Hay una fuente por encima del suelo. Las profundidades son positivas hacia abajo.</translation></message>
<message><source>A source lies at a station, where its potential is infinite. Give it a depth.</source>
  <translation>Hay una fuente en una estación, donde su potencial es infinito. Dele una profundidad.</translation></message>
<message><source>Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower CELL_SIZE, or clear it.</source>
  <translation>Las celdas de {cell:g} m son demasiado grandes para un levantamiento de {size:.3g} m de ancho. Reduzca CELL_SIZE o déjelo vacío.</translation></message>
<message><source>A survey {size:.3g} m wide cannot see {depth:g} m down. Lower DEPTH, or clear it.</source>
  <translation>Un levantamiento de {size:.3g} m de ancho no ve a {depth:g} m de profundidad. Reduzca DEPTH o déjelo vacío.</translation></message>
<message><source>A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, or clear it.</source>
  <translation>Una profundidad de {depth:g} m es demasiado pequeña para un levantamiento de {size:.3g} m de ancho. Aumente DEPTH o déjelo vacío.</translation></message>
<message><source>The image cannot fit the stations to {noise:.3g} mV. Raise NOISE, or lower CELL_SIZE.</source>
  <translation>La imagen no puede ajustar las estaciones hasta {noise:.3g} mV. Aumente NOISE o reduzca CELL_SIZE.</translation></message>
<message><source>NOISE is far below the scatter of {scatter:.2g} mV between neighbours, so the image fits noise. Raise it, or clear it.</source>
  <translation>NOISE está muy por debajo de la dispersión de {scatter:.2g} mV entre vecinas, así que la imagen ajusta ruido. Auméntelo o déjelo vacío.</translation></message>
<message><source>The image ends at {bottom:.3g} m, above a source {depth:.3g} m deep. Raise DEPTH.</source>
  <translation>La imagen termina a {bottom:.3g} m, por encima de una fuente a {depth:.3g} m de profundidad. Aumente DEPTH.</translation></message>
<message><source>Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is {limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.</source>
  <translation>Las celdas de {cell:g} m ocuparían {memory:.2g} GB de memoria, y el límite es de {limit:g} GB. Ponga CELL_SIZE a {better:g} m o más, o déjelo vacío.</translation></message>
<message><source>The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.</source>
  <translation>La malla tiene {count:.6g} nodos, y celdas de {cell:.3g} m de ancho bajo las estaciones.</translation></message>
<message><source>the listed sources leave most of the map unexplained</source>
  <translation>las fuentes listadas dejan sin explicar la mayor parte del mapa</translation></message>
<message><source>The list is full at {count} sources. Some may only stand in for broad or further ones. To place one anomaly better, select the stations around it.</source>
  <translation>La lista está llena, con {count} fuentes. Algunas pueden hacer las veces de fuentes anchas o de otras más. Para situar mejor una anomalía, seleccione las estaciones que la rodean.</translation></message>
<message><source>The map has a regional slope of {slope:.2g} mV/km. The list allows for it, and the image does not. Take it out first, with “Remove a trend” (removetrend).</source>
  <translation>El mapa tiene una pendiente regional de {slope:.2g} mV/km. La lista la tiene en cuenta, y la imagen no. Quítela primero con “Eliminar una tendencia” (removetrend).</translation></message>
<message><source>it lies outside the stations, which see only a flank of its anomaly</source>
  <translation>está fuera de las estaciones, que solo ven un flanco de su anomalía</translation></message>
<message><source>it is too deep for a survey of this size</source>
  <translation>es demasiado profunda para un levantamiento de este tamaño</translation></message>
<message><source>it is shallower than the mesh can resolve, so lower CELL_SIZE</source>
  <translation>es más somera de lo que la malla puede resolver; reduzca CELL_SIZE</translation></message>
<message><source>the data hardly constrain its position</source>
  <translation>los datos apenas acotan su posición</translation></message>
<message><source>it lies so near another that together they may stand for one broad body</source>
  <translation>está tan cerca de otra que juntas pueden representar un solo cuerpo ancho</translation></message>
<message><source>The potential is the same at all the stations. Check its field.</source>
  <translation>El potencial es el mismo en todas las estaciones. Revise su campo.</translation></message>
<message><source>There are stations at only {count} places, and a volume needs {fewest}. Add more.</source>
  <translation>Solo hay estaciones en {count} lugares, y un volumen necesita {fewest}. Añada más.</translation></message>
<message><source>The stations all lie on one line, which cannot tell on which side a source is. Add lines across it, or use “Invert for current sources” (invertsources).</source>
  <translation>Todas las estaciones están en una línea, que no puede decir a qué lado está una fuente. Añada líneas transversales o use “Invertir para obtener fuentes de corriente” (invertsources).</translation></message>
<message><source>The stations come from {count} disconnected parts, each with its own zero. Tie them first, or, if they share one zero, remove the field “part”.</source>
  <translation>Las estaciones vienen de {count} partes sin conexión, cada una con su propio cero. Enlácelas primero o, si comparten un cero, elimine el campo “part”.</translation></message>
<message><source>Subtracts the electrodes' drift, and the natural variation seen at a base station, from readings.</source>
  <translation>Resta de las lecturas la deriva de los electrodos y la variación natural observada en una estación base.</translation></message>
<message><source>Checks are interpolated in time, never across a night or a change of electrodes. A reading outside the checks of its day takes the nearest, with a warning. The offset changes sign with leapfrog polarity, and is scaled to the step of a towed dipole.</source>
  <translation>Los controles se interpolan en el tiempo, nunca a través de una noche o de un cambio de electrodos. Una lectura fuera de los controles de su día toma el más cercano, con una advertencia. El offset cambia de signo con la polaridad del salto de rana, y se escala al paso de un dipolo remolcado.</translation></message>
<message><source>A time zone may follow each time or stand in the heading of the column. If only one table gives a zone, the other is taken to share it. Elapsed times need their unit in the heading, as in "Time (s)". To compare them with clock times, put a line such as "Start: 2024-05-14 07:00" above the headings.</source>
  <translation>La zona horaria puede seguir a cada hora o figurar en el encabezado de la columna. Si solo una tabla indica la zona, se supone que la otra la comparte. El tiempo transcurrido necesita su unidad en el encabezado, como en “Tiempo (s)”. Para compararlo con horas de reloj, ponga una línea como “Inicio: 2024-05-14 07:00” encima de los encabezados.</translation></message>
<message><source>Do not trust a line's trend after removing its mean: real gradients go with the offset.</source>
  <translation>No confíe en la tendencia de una línea después de restar su media: los gradientes reales se eliminan junto con el offset.</translation></message>
<message><source>Measurements with times.</source>
  <translation>Mediciones con horas.</translation></message>
<message><source>A table of times and tip-to-tip offsets in mV, read with the leads as in the survey. A column named Electrodes, or a note such as "new electrodes", marks a change of pair.</source>
  <translation>Una tabla de horas y offsets punta con punta en mV, leídos con los cables conectados como en el levantamiento. Una columna llamada Electrodes, o una nota como "new electrodes", marca un cambio de par.</translation></message>
<message><source>A table of times and the potential of a stationary dipole, in mV.</source>
  <translation>Una tabla de horas y del potencial de un dipolo estacionario, en mV.</translation></message>
<message><source>For lines with no checks: takes the mean meter reading, or its linear trend in time, as the offset.</source>
  <translation>Para líneas sin controles: toma como offset la lectura media del voltímetro, o su tendencia lineal en el tiempo.</translation></message>
<message><source>The reading, V(front) − V(rear), in mV.</source>
  <translation>La lectura, V(delantera) − V(trasera), en mV.</translation></message>
<message><source>When each reading was made, on the same clock as the checks.</source>
  <translation>Cuándo se hizo cada lectura, con el mismo reloj que los controles.</translation></message>
<message><source>Only the base log's departure from this level, in mV, is subtracted. When empty: its first value. With 0, the log is subtracted as it stands.</source>
  <translation>Solo se resta la desviación del registro de la base respecto a este nivel, en mV. Si se deja vacío: su primer valor. Con 0, el registro se resta tal cual.</translation></message>
<message><source>The measurements with dv_mv corrected, the value before in raw_mv, and the correction in drift_mv.</source>
  <translation>Las mediciones con dv_mv corregido, el valor anterior en raw_mv y la corrección en drift_mv.</translation></message>
<message><source>The checks, the base log and the correction against time, the stretches that no check covers, and the loops' closures before and after.</source>
  <translation>Los controles, el registro de la base y la corrección frente al tiempo, los tramos que ningún control cubre, y los cierres de los circuitos antes y después.</translation></message>
<message><source>For models in which the checks are optional. The readings pass on unchanged.</source>
  <translation>Para modelos en los que los controles son opcionales. Las lecturas pasan sin cambios.</translation></message>
<message><source>Names the pair of electrodes of each reading, as the checks name it.</source>
  <translation>Nombra el par de electrodos de cada lectura, igual que en los controles.</translation></message>
<message><source>Names the crew of each reading, as the checks name it. When empty: a field called Crew, Team or the like.</source>
  <translation>Nombra la brigada de cada lectura, igual que en los controles. Si está vacío: un campo llamado Brigada, Equipo o similar.</translation></message>
<message><source>The heading of the time column, or its number from 1. Join columns for the hour, minute and second with +, as in 4+5+6. When empty: found by its heading or its values.</source>
  <translation>El encabezado de la columna de la hora, o su número desde 1. Una con + las columnas de la hora, el minuto y el segundo, como en 4+5+6. Si está vacío: se busca por su encabezado o sus valores.</translation></message>
<message><source>The heading of the date column, or its number from 1. Join columns for the year, month and day with +, as in 1+2+3. Enter - to use none.</source>
  <translation>El encabezado de la columna de la fecha, o su número desde 1. Una con + las columnas del año, el mes y el día, como en 1+2+3. Escriba - para no usar ninguna.</translation></message>
<message><source>The column that names the survey line to which each entry applies. Enter - to use none.</source>
  <translation>La columna que nombra la línea de medida a la que se aplica cada entrada. Escriba - para no usar ninguna.</translation></message>
<message><source>The column that names the pair of electrodes. Enter - to use none.</source>
  <translation>La columna que nombra el par de electrodos. Escriba - para no usar ninguna.</translation></message>
<message><source>The column in which a note such as "new electrodes" marks a change of pair. When empty: every column that has no other role. Enter - to use none.</source>
  <translation>La columna en la que una nota como “electrodos nuevos” señala un cambio de par. Si está vacío: toda columna sin otra función. Escriba - para no usar ninguna.</translation></message>
<message><source>The unit of the values. By default it is taken from their heading, or else is mV.</source>
  <translation>La unidad de los valores. Por defecto se toma de su encabezado o, si no, es mV.</translation></message>
<message><source>The column that names the crew or the field book of each check. Enter - to use none.</source>
  <translation>La columna que nombra la brigada o la libreta de cada control. Escriba - para no usar ninguna.</translation></message>
<message><source>How the survey was walked. Gradient: each reading is the step from the station before. Fixed base: each is against a base, which may move. Leapfrog: steps whose sign alternates, starting with the true one. Towed dipole: a short dipole logged on the move.</source>
  <translation>Cómo se recorrió el levantamiento. Gradiente: cada lectura es el paso desde la estación anterior. Base fija: cada una se mide respecto a una base, que puede trasladarse. Salto de rana: pasos cuyo signo se alterna, empezando por el verdadero. Dipolo remolcado: un dipolo corto que registra en movimiento.</translation></message>
<message><source>The distance between the electrodes of a towed dipole, in metres. The leading electrode is the positive one.</source>
  <translation>La distancia entre los electrodos de un dipolo remolcado, en metros. El electrodo que va delante es el positivo.</translation></message>
<message><source>Reads field books or logger files (CSV, TXT, DAT, XLSX or ODS) into a layer of measurements.</source>
  <translation>Lee libretas de campo o archivos de registrador (CSV, TXT, DAT, XLSX u ODS) en una capa de mediciones.</translation></message>
<message><source>Columns and the layout are recognised by their values, units and headings, in many languages. Titles, remarks, decimal commas and a sheet for each day need no editing. Repeats in columns are averaged, and your other columns are kept. Where the file is ambiguous, the import stops and names the setting that decides.</source>
  <translation>Las columnas y el dispositivo se reconocen por sus valores, unidades y encabezados, en muchos idiomas. Los títulos, las observaciones, las comas decimales y una hoja por día no requieren edición. Las repeticiones en columnas se promedian, y sus demás columnas se conservan. Si el archivo es ambiguo, la importación se detiene y nombra el ajuste que decide.</translation></message>
<message><source>Each book is read on its own, and they are joined by position: one place under two names is one station, and a name that recurs at another place gets its book's name before it.</source>
  <translation>Cada libreta se lee por separado y luego se unen por la posición: un lugar con dos nombres es una sola estación, y un nombre que se repite en otro lugar lleva delante el de su libreta.</translation></message>
<message><source>Look at the report: it shows how each column was used, and plots each line. Do not trust the long trend of a towed dipole, because any electrode offset adds up along the line.</source>
  <translation>Mire el informe: muestra cómo se usó cada columna y dibuja cada línea. No confíe en la tendencia larga de un dipolo remolcado, porque cualquier offset de los electrodos se acumula a lo largo de la línea.</translation></message>
<message><source>A table with one row for each reading.</source>
  <translation>Una tabla con una fila por cada lectura.</translation></message>
<message><source>Further books, in the order of work. Formats and layouts may differ, but all eastings and northings must be in one CRS.</source>
  <translation>Las demás libretas, en el orden del trabajo. Los formatos y los dispositivos pueden diferir, pero todas las coordenadas proyectadas deben estar en un mismo SRC.</translation></message>
<message><source>Stations of different books are one if they lie within this many metres. When empty: about 6 m at the end of a line and 2 m or more along it, and less where stations are close.</source>
  <translation>Las estaciones de libretas distintas son una sola si distan menos de estos metros. Si se deja vacío: unos 6 m en el extremo de una línea y 2 m o más a lo largo de ella, y menos donde las estaciones están próximas.</translation></message>
<message><source>The CRS of eastings and northings, and of the output. Longitudes and latitudes need none.</source>
  <translation>El SRC de las coordenadas este y norte, y de la salida. Las longitudes y latitudes no lo necesitan.</translation></message>
<message><source>Points named like the stations, such as GPX waypoints, or a table of names and coordinates in CRS, such as a GNSS receiver exports. Their positions take precedence.</source>
  <translation>Puntos con los mismos nombres que las estaciones, como waypoints GPX, o una tabla de nombres y coordenadas en el SRC elegido, como la que exporta un receptor GNSS. Sus posiciones tienen prioridad.</translation></message>
<message><source>The field or column of STATIONS that holds the names. When empty: station, or name.</source>
  <translation>El campo o la columna de STATIONS que contiene los nombres. Si se deja vacío: station o name.</translation></message>
<message><source>One line for each reading, from the rear electrode to the front one, with dv_mv in mV, and its book and row. Tick exclude to set a reading aside.</source>
  <translation>Una línea por lectura, del electrodo trasero al delantero, con dv_mv en mV, su libreta (book) y su fila (row). Marque exclude para descartar una lectura.</translation></message>
<message><source>Reads a table of positions and potentials, as surveys are published, into a layer of stations.</source>
  <translation>Lee una tabla de posiciones y potenciales, tal como se publican los levantamientos, en una capa de estaciones.</translation></message>
<message><source>Columns are recognised as in a field book. With no headings, three columns of numbers are x, y and the potential in mV. The stations can be mapped, cut into profiles, or compared with another survey.</source>
  <translation>Las columnas se reconocen como en una libreta de campo. Sin encabezados, tres columnas de números son x, y y el potencial en mV. Las estaciones se pueden cartografiar, cortar en perfiles o comparar con otro levantamiento.</translation></message>
<message><source>The values are taken as they stand, so they must share one zero. For raw readings, use “Import a field book”.</source>
  <translation>Los valores se toman tal cual, así que deben compartir un mismo cero. Para lecturas brutas, use “Importar una libreta de campo”.</translation></message>
<message><source>If the same stations were measured on several dates, the date is added to the name of their line. Select one visit before you make a map.</source>
  <translation>Si las mismas estaciones se midieron en varias fechas, la fecha se añade al nombre de su línea. Seleccione una sola campaña antes de hacer un mapa.</translation></message>
<message><source>A table with one row for each station (CSV, TXT, DAT, XYZ, XLSX or ODS).</source>
  <translation>Una tabla con una fila por estación (CSV, TXT, DAT, XYZ, XLSX u ODS).</translation></message>
<message><source>Points with station, sp_mv and sigma_mv, any line and elev_m, and your other columns.</source>
  <translation>Puntos con station, sp_mv y sigma_mv, line y elev_m si los hay, y sus demás columnas.</translation></message>
<message><source>Puts readings that have no good coordinates on traverse lines that you drew or tracked.</source>
  <translation>Ubica las lecturas que no tienen buenas coordenadas sobre líneas de itinerario que usted dibujó o registró con GPS.</translation></message>
<message><source>Readings find their line by its name. They are placed by their chainage if they have one, by projection if they are points, and else evenly in row order. A first reading that is neither empty nor 0 is taken from the start of the line.</source>
  <translation>Las lecturas se asocian a su línea por el nombre de esta. Se ubican por su distancia acumulada si la tienen, por proyección si son puntos y, si no, a intervalos iguales en el orden de las filas. Una primera lectura que no esté vacía ni sea 0 se toma desde el inicio de la línea.</translation></message>
<message><source>Draw each line in the direction that it was walked. Do not trust even placing where the spacing varied, or a tape's chainage on steep ground, which is longer than the line on the map.</source>
  <translation>Dibuje cada línea en el sentido en que se recorrió. No confíe en la ubicación a intervalos iguales si el espaciado varió, ni en la distancia medida con cinta en terreno empinado, que es mayor que la línea en el mapa.</translation></message>
<message><source>The traverses. Features with one name are joined end to end.</source>
  <translation>Los itinerarios. Los objetos con el mismo nombre se unen extremo con extremo.</translation></message>
<message><source>A table or points, with one row for each reading, in the order of the walk.</source>
  <translation>Una tabla o puntos, con una fila por cada lectura, en el orden del recorrido.</translation></message>
<message><source>How readings get their place on the line.</source>
  <translation>Cómo se asigna a las lecturas su lugar en la línea.</translation></message>
<message><source>Scales each line's chainages so that the greatest falls at its end.</source>
  <translation>Escala las distancias acumuladas de cada línea para que la mayor caiga en su final.</translation></message>
<message><source>One line for each reading, from the rear electrode to the front one, with dv_mv in mV.</source>
  <translation>Una línea por cada lectura, del electrodo trasero al delantero, con dv_mv en mV.</translation></message>
<message><source>Gives lines that cross or nearly meet a common station, so that they form loops.</source>
  <translation>Da una estación común a las líneas que se cruzan o casi se tocan, para que formen circuitos.</translation></message>
<message><source>Both readings are split at the crossing in proportion to their lengths, and so are their variances. A fixed-base run is crossed where the rover walked, and gains an interpolated reading. Two stations that nearly meet are linked by a reading of 0.</source>
  <translation>Ambas lecturas se dividen en el cruce en proporción a sus longitudes, al igual que sus varianzas. Un recorrido con base fija se cruza por donde pasó el electrodo móvil, y recibe una lectura interpolada. Dos estaciones que casi se tocan se unen con una lectura de 0.</translation></message>
<message><source>The potential is taken to be linear between stations. Do not trust such a tie where it changes quickly: a measured tie is always better.</source>
  <translation>Se supone que el potencial es lineal entre estaciones. No confíe en un enlace así donde el potencial cambie rápidamente: un enlace medido siempre es mejor.</translation></message>
<message><source>The readings, as lines from the rear electrode to the front one.</source>
  <translation>Las lecturas, como líneas del electrodo trasero al delantero.</translation></message>
<message><source>Lines that come this close, in ground metres, are tied. When empty: 2 m, or a quarter of a typical step if that is less.</source>
  <translation>Se enlazan las líneas que se acercan hasta esta distancia, en metros sobre el terreno. Si se deja vacío: 2 m, o un cuarto de un paso típico si es menor.</translation></message>
<message><source>Ties only the crossings between disconnected parts. A connected survey passes on unchanged.</source>
  <translation>Enlaza solo los cruces entre partes desconectadas. Un levantamiento conectado pasa sin cambios.</translation></message>
<message><source>All the readings as straight lines, with var_factor holding each one's share of variance.</source>
  <translation>Todas las lecturas como líneas rectas, con la fracción de varianza de cada una en var_factor.</translation></message>
<message><source>A point for each tie, with its two lines, their books and rows, and the gap in metres.</source>
  <translation>Un punto por enlace, con sus dos líneas, sus libretas y filas, y la separación en metros.</translation></message>
<message><source>Lays out the SP map for a report or a paper, as a PDF, an SVG or a 300 dpi PNG with real text.</source>
  <translation>Compone el mapa de PE para un informe o un artículo, como PDF, SVG o PNG de 300 ppp, con texto real.</translation></message>
<message><source>The sheet has the map over a hillshade, labelled contours, the stations and the reference, a colour bar, coordinates, a scale bar, a north arrow, the CRS and the contour interval. Negative contours are dashed, so it reads in greyscale too. The layers may be in any CRS.</source>
  <translation>La hoja lleva el mapa sobre un sombreado, isolíneas rotuladas, las estaciones y la referencia, una barra de colores, las coordenadas, una escala, el norte, el SRC y la equidistancia. Las isolíneas negativas son discontinuas, así que también se lee en escala de grises. Las capas pueden estar en cualquier SRC.</translation></message>
<message><source>On the desktop it stays in the project as a print layout, under Project → Layouts. Its layers are copies, in an unticked group of the same name. The colour bar does not follow later changes to them.</source>
  <translation>En el escritorio queda en el proyecto, en Proyecto → Composiciones. Sus capas son copias, en un grupo desmarcado del mismo nombre. La barra de colores no sigue los cambios posteriores en ellas.</translation></message>
<message><source>Potentials in mV, or depth slices. If its style is singleband pseudocolour, the sheet keeps that band and those colours.</source>
  <translation>Potenciales en mV, o cortes en profundidad. Si su estilo es pseudocolor monobanda, el mapa conserva esa banda y esos colores.</translation></message>
<message><source>Points to mark. Where they would merge on paper, only some are drawn, and the sheet says so.</source>
  <translation>Los puntos que se marcan. Donde se confundirían en el papel, solo se dibujan algunos, y la hoja lo dice.</translation></message>
<message><source>Lines with their level in sp_mv, level or elev. When empty, they are drawn from the raster, as a temporary layer that a saved project does not keep.</source>
  <translation>Líneas con su nivel en sp_mv, level o elev. Si se deja vacío: se trazan a partir del ráster, en una capa temporal que un proyecto guardado no conserva.</translation></message>
<message><source>A raster of elevations, for the hillshade.</source>
  <translation>Un ráster de elevaciones, para el sombreado.</translation></message>
<message><source>It is printed as typed. When empty: the name of the raster.</source>
  <translation>Se imprime tal cual. Si se deja vacío: el nombre del ráster.</translation></message>
<message><source>The journal sizes are as tall as the map needs. A sheet of paper is turned to suit the map.</source>
  <translation>Los tamaños de revista tienen la altura que necesita el mapa. Una hoja de papel se orienta según el mapa.</translation></message>
<message><source>The name of the station to mark. When empty: those that “Adjust network” held fixed, or else the only one whose sp_mv and sigma_mv are both 0.</source>
  <translation>El nombre de la estación que se marca. Si se deja vacío: las que el ajuste de la red mantuvo fijas, o si no la única cuyos sp_mv y sigma_mv son ambos 0.</translation></message>
<message><source>In mV, for contours drawn from the raster. When empty: a round number.</source>
  <translation>En mV, para las isolíneas trazadas a partir del ráster. Si se deja vacío: un número redondo.</translation></message>
<message><source>Untick it for a batch. A layout that is already there is never replaced.</source>
  <translation>Desmárquelo en un proceso por lotes. Una composición que ya existe nunca se reemplaza.</translation></message>
<message><source>A PDF, SVG or PNG file, by its extension.</source>
  <translation>Un archivo PDF, SVG o PNG, según su extensión.</translation></message>
<message><source>Plots the potential with its errors, and the terrain, against distance, as a PDF, an SVG or a 300 dpi PNG with real text.</source>
  <translation>Grafica el potencial con sus errores, y el relieve, frente a la distancia, como PDF, SVG o PNG de 300 ppp, con texto real.</translation></message>
<message><source>It takes profiles, or stations, whose lines are plotted in the order of their stations. The bands reach two standard errors either way. A curve is broken where stations are missing.</source>
  <translation>Admite perfiles, o estaciones, cuyas líneas se grafican en el orden de sus estaciones. Las bandas abarcan dos errores estándar a cada lado. Una curva se interrumpe donde faltan estaciones.</translation></message>
<message><source>A last panel has the potential against elevation. Where rain sinks to a water table, the potential falls with height along a straight line. Where it rises with height, or leaves that line, look for a hydrothermal zone.</source>
  <translation>Un último panel da el potencial frente a la elevación. Donde la lluvia se infiltra hasta un nivel freático, el potencial baja con la altura en línea recta. Donde sube con la altura, o se aparta de esa recta, busque una zona hidrotermal.</translation></message>
<message><source>Profiles, or stations with a field line. Elevations and sigma_mv are used if known.</source>
  <translation>Perfiles, o estaciones con un campo line. Las elevaciones y sigma_mv se usan si se conocen.</translation></message>
<message><source>Otherwise up to eight profiles share one plot. A PDF has a page for each plot, and an SVG or PNG holds the first eight.</source>
  <translation>Si no, hasta ocho perfiles comparten un gráfico. Un PDF tiene una página por gráfico, y un SVG o PNG contiene los ocho primeros.</translation></message>
<message><source>It needs elevations that differ.</source>
  <translation>Necesita elevaciones que difieran.</translation></message>
<message><source>It is printed as typed. When empty: the name of the profile or of the layer.</source>
  <translation>Se imprime tal cual. Si se deja vacío: el nombre del perfil o de la capa.</translation></message>
<message><source>Reads field books, corrects their drift, ties them and maps them, in one run.</source>
  <translation>Lee libretas de campo, corrige su deriva, las enlaza y las cartografía, en una sola ejecución.</translation></message>
<message><source>Only the files and the CRS of their coordinates are needed. Without tip-to-tip checks, no drift is removed. Where the survey would fall into parts, lines are tied where they cross.</source>
  <translation>Solo hacen falta los archivos y el SRC de sus coordenadas. Sin controles punta con punta, no se elimina ninguna deriva. Si el levantamiento fuera a dividirse en partes, las líneas se enlazan donde se cruzan.</translation></message>
<message><source>Read the report before you trust the map. To set more, run the steps one by one, or open this model in the designer from its right-click menu.</source>
  <translation>Lea el informe antes de confiar en el mapa. Para disponer de más opciones, ejecute los pasos uno por uno o abra este modelo en el diseñador desde su menú contextual.</translation></message>
<message><source>Takes a profile from a map along each drawn line, and fits buried bodies to it.</source>
  <translation>Toma un perfil de un mapa a lo largo de cada línea dibujada y le ajusta cuerpos enterrados.</translation></message>
<message><source>Draw each line across the middle of an anomaly, and well past it on both sides.</source>
  <translation>Dibuje cada línea por el centro de una anomalía y prolónguela bastante a ambos lados.</translation></message>
<message><source>Do not trust a depth where few stations lie near the line: the map is only interpolated there.</source>
  <translation>No confíe en una profundidad donde haya pocas estaciones cerca de la línea: allí el mapa es solo una interpolación.</translation></message>
<message><source>Gathers the stations near one drawn line, and inverts them for current sources.</source>
  <translation>Reúne las estaciones cercanas a una línea dibujada y las invierte para obtener fuentes de corriente.</translation></message>
<message><source>The section is laid on the map beside the line. Its sources are listed, and tested against the noise.</source>
  <translation>La sección se coloca en el mapa junto a la línea. Sus fuentes se listan y se contrastan con el ruido.</translation></message>
<message><source>It takes the ground as unchanging across the line. Do not trust depths under a small, round anomaly.</source>
  <translation>Supone que el terreno no cambia en dirección transversal a la línea. No confíe en las profundidades bajo una anomalía pequeña y redondeada.</translation></message>
<message><source>Maps the stations, and finds their sources in three dimensions under the terrain.</source>
  <translation>Cartografía las estaciones y busca sus fuentes en tres dimensiones bajo el terreno.</translation></message>
<message><source>The sources are listed with their limits, and tested against the noise. The depth slices show the current around them.</source>
  <translation>Las fuentes se listan con sus límites y se contrastan con el ruido. Los cortes en profundidad muestran la corriente a su alrededor.</translation></message>
<message><source>Do not trust what the list does not confirm, or currents computed with a guessed resistivity.</source>
  <translation>No confíe en lo que la lista no confirma, ni en corrientes calculadas con una resistividad supuesta.</translation></message>
<message><source>Turns readings between stations into one consistent potential per station, with its standard error.</source>
  <translation>Convierte las lecturas entre estaciones en un único potencial coherente por estación, con su error estándar.</translation></message>
<message><source>Each line is one reading in mV: the potential at its end (front) minus that at its start (rear). Closure errors are spread over the loops. Stations are known by name or, without names, by ends that meet. The limit is 5 million readings.</source>
  <translation>Cada línea es una lectura en mV: el potencial en su final (estación delantera) menos el de su inicio (estación trasera). Los errores de cierre se reparten en los circuitos. Las estaciones se identifican por su nombre o, si no hay nombres, por los extremos que coinciden. El límite es de 5 millones de lecturas.</translation></message>
<message><source>With every method the closures are tested against the noise, and the report lists what to measure again. Least squares is the safe choice. Robust also resists bad readings and needs no tuning. The smooth methods of Minsley and others (2008) also ask for a smooth potential: they help on gentle ground and shave real anomalies on rough ground.</source>
  <translation>Con todos los métodos, los errores de cierre se contrastan con el ruido, y el informe indica qué volver a medir. Mínimos cuadrados es la opción segura. El método robusto resiste además las lecturas erróneas y no requiere afinar parámetros. Los métodos de suavizado de Minsley et al. (2008) exigen además un potencial suave: ayudan en terrenos de variación suave y recortan anomalías reales en los irregulares.</translation></message>
<message><source>Two electrodes never match, and their offset adds up along a line. Where the loops show offsets, they are removed and listed. Station errors are relative to the reference. They include what is unknown about those offsets, and they widen where a reading is suspect or the noise is estimated from few loops.</source>
  <translation>Dos electrodos nunca son iguales, y su offset se acumula a lo largo de una línea. Cuando los circuitos muestran offsets, se eliminan y se enumeran. Los errores de las estaciones son relativos a la referencia. Incluyen lo que se desconoce de esos offsets, y se amplían donde una lectura es sospechosa o cuando el ruido se estima con pocos circuitos.</translation></message>
<message><source>Do not trust a reading that is in no loop: nothing checks it, and an error in it shifts every station beyond. Nor trust the tilt of a grid walked one way: an offset closes all its loops, and is not in the errors. Drift within a line is not in them either, so correct it first. Disconnected parts each get their own zero.</source>
  <translation>No confíe en una lectura que no esté en ningún circuito: nada la controla, y su error desplaza todas las estaciones siguientes. Tampoco confíe en la inclinación de una malla recorrida en un solo sentido: un offset cierra todos sus circuitos y no figura en los errores. La deriva dentro de una línea tampoco figura, así que corríjala antes. Las partes desconectadas reciben cada una su propio cero.</translation></message>
<message><source>Lines from the rear electrode to the front one. A line of many vertices is one reading between its ends.</source>
  <translation>Líneas del electrodo trasero al delantero. Una línea de muchos vértices es una sola lectura entre sus extremos.</translation></message>
<message><source>The reading, front minus rear, in mV. Features without one are skipped and counted.</source>
  <translation>La lectura, delantera menos trasera, en mV. Los objetos sin lectura se omiten y se cuentan.</translation></message>
<message><source>Least squares fits the readings alone. Smooth L2 and smooth L1 also penalise roughness along the lines; L1 resists bad readings. Robust sets bad readings aside, and smooths only as far as the data themselves justify.</source>
  <translation>Mínimos cuadrados ajusta solo las lecturas. Suavizado L2 y Suavizado L1 penalizan además la rugosidad a lo largo de las líneas; L1 resiste las lecturas erróneas. Robusto descarta las lecturas erróneas y suaviza solo hasta donde lo justifican los propios datos.</translation></message>
<message><source>The name of the station whose potential is held. When empty: the rear station of the first reading.</source>
  <translation>El nombre de la estación cuyo potencial se mantiene fijo. Si se deja vacío: la estación trasera de la primera lectura.</translation></message>
<message><source>The potential of the reference station, in mV.</source>
  <translation>El potencial de la estación de referencia, en mV.</translation></message>
<message><source>Polygons such as a lake or the sea. The stations in each share one potential.</source>
  <translation>Polígonos, como un lago o el mar. Las estaciones de cada uno comparten un mismo potencial.</translation></message>
<message><source>By default, offsets are removed only if they explain the closures far better than noise or bad readings do. The last two choices always solve for them, and give wide errors where the loops cannot measure them.</source>
  <translation>Por defecto, los offsets solo se eliminan si explican los cierres mucho mejor que el ruido o las lecturas erróneas. Las dos últimas opciones los calculan siempre, y dan errores amplios donde los circuitos no pueden medirlos.</translation></message>
<message><source>The name of the pair of electrodes that took each reading. Without one, each line may have its own offset.</source>
  <translation>El nombre del par de electrodos que tomó cada lectura. Si falta, cada línea puede tener su propio offset.</translation></message>
<message><source>Points whose potential is known, matched by their station field or else by position. If the station of that name lies elsewhere, the position decides, with a warning. The points replace the default reference and are taken as exact.</source>
  <translation>Puntos de potencial conocido, emparejados por su campo station o, si no, por su posición. Si la estación de ese nombre está en otro lugar, decide la posición, con un aviso. Los puntos sustituyen a la referencia por defecto y se toman como exactos.</translation></message>
<message><source>The known potential, in mV.</source>
  <translation>El potencial conocido, en mV.</translation></message>
<message><source>As measured, each rover reading stands alone and a closure falls on the tie readings. Spreading shares it among all the stations walked, which suits an error that grows with time.</source>
  <translation>Tal como se midieron, cada lectura del electrodo móvil es independiente y el error de cierre recae en las lecturas de enlace. Al repartirlo, se distribuye entre todas las estaciones recorridas, lo que conviene a un error que crece con el tiempo.</translation></message>
<message><source>For the smooth methods: smooth until the misfit is what the noise would give, stop at the corner of the L-curve, or use the given λ.</source>
  <translation>Para los métodos de suavizado: suavizar hasta que el desajuste sea el que daría el ruido, detenerse en el codo de la curva L o usar el λ indicado.</translation></message>
<message><source>The weight of roughness against misfit, in m⁴/mV². 0 means no smoothing.</source>
  <translation>El peso de la rugosidad frente al desajuste, en m⁴/mV². 0 significa sin suavizado.</translation></message>
<message><source>Multiplies the target misfit. Above 1 smooths more.</source>
  <translation>Multiplica el desajuste objetivo. Por encima de 1 suaviza más.</translation></message>
<message><source>For the smooth methods: the mean of six solutions, with 2/3, 1 and 1.5 times the noise and 1 and 1.5 times the target misfit. Their range is written to sp_min and sp_max.</source>
  <translation>Para los métodos de suavizado: la media de seis soluciones, con 2/3, 1 y 1.5 veces el ruido y 1 y 1.5 veces el desajuste objetivo. Su rango se escribe en sp_min y sp_max.</translation></message>
<message><source>Points with station, line, sp_mv, sigma_mv (standard error), elev_m, part, sigma_rel (the standard error against the mean of the part), and fixed (1 for a reference or a known potential).</source>
  <translation>Puntos con station, line, sp_mv, sigma_mv (error estándar), elev_m, part, sigma_rel (el error estándar respecto a la media de la parte) y fixed (1 para una referencia o un potencial conocido).</translation></message>
<message><source>The readings with offset_mv (what the electrodes added; NULL if none was removed), resid_mv (read minus offset minus adjusted), std_resid, redundancy (0 for a reading that nothing checks), suspect, and its cause and reason. A reading whose exclude is 1 takes no part, and still gets its resid_mv.</source>
  <translation>Las lecturas con offset_mv (lo que añadieron los electrodos; NULL si no se eliminó nada), resid_mv (leída menos offset menos ajustada), std_resid, redundancy (0 para una lectura que nada controla), suspect, y su cause y reason. Una lectura cuyo exclude es 1 no interviene, pero recibe su resid_mv.</translation></message>
<message><source>One line for each independent loop, with closure_mv as read, offset_mv (the part of it that offsets explain), expect_mv (one standard deviation from noise), readings and length_m.</source>
  <translation>Una línea por cada circuito independiente, con closure_mv tal como se leyó, offset_mv (la parte que explican los offsets), expect_mv (una desviación estándar debida al ruido), readings y length_m.</translation></message>
<message><source>Gives the change in potential since an earlier survey, with its error, at the stations that both have.</source>
  <translation>Da el cambio del potencial desde un levantamiento anterior, con su error, en las estaciones que tienen ambos.</translation></message>
<message><source>Stations are matched by position, one to one. The surveys' zeros differ, so the difference that most stations share is removed, in each connected part. The error joins those of both surveys with any scatter that they leave unexplained. The output can be gridded as it is, and then maps the change.</source>
  <translation>Las estaciones se emparejan una a una por su posición. Los ceros de los levantamientos difieren, así que en cada parte conectada se resta la diferencia que comparte la mayoría de las estaciones. El error reúne los de ambos levantamientos y la dispersión que estos no explican. La salida se puede interpolar tal cual, y da entonces el mapa del cambio.</translation></message>
<message><source>One unchanged station in twenty may be marked by chance, and along tied lines such marks come in runs. Do not trust a lone mark. A change that covers most of a part is taken for its zero, unless you give a stable area.</source>
  <translation>Una de cada veinte estaciones sin cambio puede quedar marcada por azar, y a lo largo de líneas enlazadas esas marcas salen seguidas. No confíe en una marca aislada. Un cambio que cubre casi toda una parte se toma por su cero, salvo que indique una zona estable.</translation></message>
<message><source>The stations of the later survey.</source>
  <translation>Las estaciones del levantamiento más reciente.</translation></message>
<message><source>The stations of the earlier survey, in any CRS. Their names do not matter.</source>
  <translation>Las estaciones del levantamiento anterior, en cualquier SRC. Sus nombres no importan.</translation></message>
<message><source>The earlier potential, in mV.</source>
  <translation>El potencial anterior, en mV.</translation></message>
<message><source>Stations match if they lie within this many metres. When empty: half the station spacing up to 10 m, or more if the positions scatter.</source>
  <translation>Las estaciones se emparejan si distan menos de estos metros. Si se deja vacío: la mitad del espaciado entre estaciones, hasta 10 m, o más si las posiciones se dispersan.</translation></message>
<message><source>Polygons of ground that is known not to have changed. The zeros are matched there.</source>
  <translation>Polígonos de terreno del que se sabe que no ha cambiado. Los ceros se igualan allí.</translation></message>
<message><source>The matched stations with change_mv (later less earlier), its standard error sigma_mv, changed (1 outside the 95% limits), and the earlier station's name, before_mv and gap_m.</source>
  <translation>Las estaciones emparejadas con change_mv (reciente menos anterior), su error estándar sigma_mv, changed (1 fuera de los límites del 95 %), y el nombre de la estación anterior, before_mv y gap_m.</translation></message>
<message><source>Interpolates the potentials of stations into a coloured raster with contours.</source>
  <translation>Interpola los potenciales de las estaciones en un ráster en color con isolíneas.</translation></message>
<message><source>Minimum curvature suits most surveys. Kriging fits a variogram and can give an error raster. Linear joins the stations with flat triangles and never overshoots. Repeated points are averaged. The limit is 36 million cells.</source>
  <translation>Mínima curvatura sirve para la mayoría de los levantamientos. Kriging ajusta un variograma y puede dar un ráster de error. Lineal une las estaciones con triángulos planos y nunca sobrepasa los valores de los datos. Los puntos repetidos se promedian. El límite es de 36 millones de celdas.</translation></message>
<message><source>Do not trust the map between lines: an anomaly narrower than the gap can be missed or stretched. Cells far from every station are left blank.</source>
  <translation>No confíe en el mapa entre las líneas: una anomalía más estrecha que su separación puede pasar inadvertida o aparecer estirada. Las celdas alejadas de todas las estaciones quedan en blanco.</translation></message>
<message><source>Points with a potential, such as the stations of an adjusted network.</source>
  <translation>Puntos con un potencial, como las estaciones de una red ajustada.</translation></message>
<message><source>The potential to map, in mV.</source>
  <translation>El potencial que se representará en el mapa, en mV.</translation></message>
<message><source>How the potential is carried between stations.</source>
  <translation>Cómo se interpola el potencial entre las estaciones.</translation></message>
<message><source>In ground metres. When empty: about a quarter of the station spacing.</source>
  <translation>En metros sobre el terreno. Si se deja vacío: aproximadamente un cuarto del espaciado de las estaciones.</translation></message>
<message><source>In ground metres. When empty, the usual gaps between lines are filled and the widest are left blank. 0 blanks nothing.</source>
  <translation>En metros sobre el terreno. Si se deja vacío, se rellenan los huecos habituales entre líneas y los más anchos quedan en blanco. Con 0 no se deja nada en blanco.</translation></message>
<message><source>In mV. When empty: a round number that gives about 12 to 25 levels.</source>
  <translation>En mV. Si se deja vacío: un número redondo que dé entre 12 y 25 niveles, aproximadamente.</translation></message>
<message><source>From 0, a stiff plate that can overshoot between lines, to 1, a membrane that never does.</source>
  <translation>Desde 0, una placa rígida que puede sobrepasar los valores de los datos entre líneas, hasta 1, una membrana que nunca lo hace.</translation></message>
<message><source>The stations' standard errors, for the error raster. When empty: sigma_mv, if the field mapped is sp_mv, resid_mv or change_mv.</source>
  <translation>Los errores estándar de las estaciones, para el ráster de error. Si se deja vacío: sigma_mv, cuando el campo cartografiado es sp_mv, resid_mv o change_mv.</translation></message>
<message><source>The area to map. When empty: the stations and a margin. A few stations that lie far from all the others are named and left out, unless this area holds them.</source>
  <translation>El área del mapa. Si está vacío: las estaciones y un margen. Unas pocas estaciones alejadas de todas las demás se señalan y se descartan, salvo que esta área las contenga.</translation></message>
<message><source>The colours pale towards the map's edge, and the values stay as they are. The fading is kept in a .msk file beside the map. Without that file, the map is drawn with no fading.</source>
  <translation>Los colores palidecen hacia el borde del mapa, sin que cambien los valores. La atenuación se guarda en un archivo .msk junto al mapa. Sin ese archivo, el mapa se dibuja sin atenuación.</translation></message>
<message><source>A compressed GeoTIFF in mV, with no-data where it is blank.</source>
  <translation>Un GeoTIFF comprimido en mV, con el valor sin datos donde está en blanco.</translation></message>
<message><source>The standard error of the kriged map, in mV. It includes the stations' own errors. Tied stations share those with their neighbours, so more stations do not average them out.</source>
  <translation>El error estándar del mapa krigeado, en mV. Incluye los errores propios de las estaciones. Las estaciones enlazadas los comparten con sus vecinas, por lo que más estaciones no los reducen.</translation></message>
<message><source>Lines with their level in sp_mv.</source>
  <translation>Líneas con su nivel en sp_mv.</translation></message>
<message><source>Fits and removes the change of SP with elevation, or a regional plane or quadratic.</source>
  <translation>Ajusta y elimina la variación del PE con la elevación, o una tendencia regional plana o cuadrática.</translation></message>
<message><source>The fit is robust: stations far from the trend are set aside. The gradient's standard error allows for the errors that neighbouring stations share. To map what is left, grid DETRENDED.</source>
  <translation>El ajuste es robusto: las estaciones alejadas de la tendencia se descartan. El error estándar del gradiente tiene en cuenta los errores que comparten las estaciones vecinas. Para cartografiar lo que queda, interpole DETRENDED.</translation></message>
<message><source>Do not trust a fit that includes a broad anomaly, such as the hydrothermal zone of a volcano. Limit it to an area that has only the trend.</source>
  <translation>No confíe en un ajuste que incluya una anomalía extensa, como la zona hidrotermal de un volcán. Limítelo a un área que tenga solo la tendencia.</translation></message>
<message><source>Stations with their potentials.</source>
  <translation>Estaciones con sus potenciales.</translation></message>
<message><source>A straight line against elevation, or a surface against position.</source>
  <translation>Una recta en función de la elevación, o una superficie en función de la posición.</translation></message>
<message><source>Polygons. Only the stations in them are fitted, and the trend is removed from all.</source>
  <translation>Polígonos. Solo se ajustan las estaciones que contienen, y la tendencia se elimina de todas.</translation></message>
<message><source>The stations with trend_mv and resid_mv, the potential less the trend. Their sp_mv is unchanged.</source>
  <translation>Las estaciones con trend_mv y resid_mv, el potencial menos la tendencia. Su sp_mv no cambia.</translation></message>
<message><source>The stations with the residual as their sp_mv, and the potential before in raw_mv.</source>
  <translation>Las estaciones con el residuo como sp_mv, y el potencial original en raw_mv.</translation></message>
<message><source>Writes a survey of an imaginary volcano, with its terrain and its true potentials, for trying the other algorithms.</source>
  <translation>Escribe un levantamiento de un volcán imaginario, con su relieve y sus potenciales verdaderos, para probar los demás algoritmos.</translation></message>
<message><source>There are about 500 readings with 2 mV of noise, on seven winding traverses. They come as a layer, and as a fixed-base field book with electrode drift and its tip-to-tip checks (EPSG:32620). A line crosses a buried sphere, 130 m deep.</source>
  <translation>Hay unas 500 lecturas con 2 mV de ruido, en siete recorridos sinuosos. Se entregan como capa y como libreta de base fija con deriva de los electrodos y sus controles punta con punta (EPSG:32620). Una línea cruza una esfera enterrada a 130 m de profundidad.</translation></message>
<message><source>The same readings also come as seven daily books that each number from 1, with one blunder to find. A table of potentials from a year later has a new 60 mV high. The data are generated: expect your own to be less tidy.</source>
  <translation>Las mismas lecturas se entregan también como siete libretas diarias, cada una numerada desde 1, con un error grosero por encontrar. Una tabla de potenciales de un año después tiene un nuevo máximo de 60 mV. Los datos son generados: cuente con que los suyos sean menos limpios.</translation></message>
<message><source>Another number gives other traverses and other noise on the same volcano.</source>
  <translation>Otro número da otros itinerarios y otro ruido en el mismo volcán.</translation></message>
<message><source>The folder for the files. Files of an earlier sample in it are replaced, and no others.</source>
  <translation>La carpeta de los archivos. Se reemplazan los de un ejemplo anterior, y ningún otro.</translation></message>
<message><source>Ranks the new readings between existing stations that would most reduce the stations' errors.</source>
  <translation>Ordena por prioridad las nuevas lecturas entre estaciones existentes que más reducirían los errores de las estaciones.</translation></message>
<message><source>Ties that join disconnected parts come first. Each later tie is chosen as if the earlier ones had been measured, and its gain is the share of the remaining mean variance that it removes. A repeat of an existing reading can be the best choice.</source>
  <translation>Los enlaces que unen partes desconectadas van primero. Cada enlace posterior se elige como si los anteriores ya se hubieran medido, y su ganancia es la fracción de la varianza media restante que elimina. Repetir una lectura existente puede ser la mejor opción.</translation></message>
<message><source>On a grid walked one way, no loop sees an offset between the electrodes. The log then names a walk in reverse that would measure it, with a warning if the mean reading suggests one. The ties measure it too, if each is taken from rear to front with the survey's own electrodes.</source>
  <translation>En una malla recorrida en un solo sentido, ningún circuito ve un offset entre los electrodos. El registro indica entonces un recorrido en sentido inverso que lo mediría, con un aviso si la lectura media sugiere uno. Los enlaces también lo miden, si cada uno se toma de rear a front con los electrodos del levantamiento.</translation></message>
<message><source>Do not trust a tie to be walkable: cliffs and rivers are unknown here. Above 1,500 stations the search is approximate, but each stated gain is exact.</source>
  <translation>No dé por hecho que un enlace se puede recorrer a pie: aquí no se conocen los acantilados ni los ríos. Con más de 1500 estaciones la búsqueda es aproximada, pero cada ganancia indicada es exacta.</translation></message>
<message><source>The readings made so far, as lines from the rear electrode to the front one.</source>
  <translation>Las lecturas hechas hasta ahora, como líneas del electrodo trasero al delantero.</translation></message>
<message><source>The reading in mV. Only the mean of the readings matters here.</source>
  <translation>La lectura en mV. Aquí solo importa la media de las lecturas.</translation></message>
<message><source>How many ties to list.</source>
  <translation>Cuántos enlaces incluir en la lista.</translation></message>
<message><source>The longest tie, in ground metres. When empty: five typical readings, or the longest reading if that is more.</source>
  <translation>El enlace más largo, en metros sobre el terreno. Si se deja vacío: la longitud de cinco lecturas típicas, o la de la lectura más larga si es mayor.</translation></message>
<message><source>The station that errors are relative to. When empty: the rear station of the first reading.</source>
  <translation>La estación a la que se refieren los errores. Si se deja vacío: la estación trasera de la primera lectura.</translation></message>
<message><source>Lines with rear, front, rank, length_m and gain_pct, which is NULL for a tie that joins two parts.</source>
  <translation>Líneas con rear, front, rank, length_m y gain_pct, que es NULL para un enlace que une dos partes.</translation></message>
<message><source>The readings of the walk in reverse, with rear, front and step. It is empty if the loops already measure an offset.</source>
  <translation>Las lecturas del recorrido en sentido inverso, con rear, front y step. Queda vacía si los circuitos ya miden un offset.</translation></message>
<message><source>Takes a profile along each line, from a map or from the stations near the line.</source>
  <translation>Toma un perfil a lo largo de cada línea, a partir de un mapa o de las estaciones cercanas a la línea.</translation></message>
<message><source>Lines may bend. Stations are moved square onto the line, and offset_m says how far. Stations that were surveyed on two dates give one profile for each date.</source>
  <translation>Las líneas pueden tener quiebros. Las estaciones se proyectan perpendicularmente sobre la línea, y offset_m indica cuánto se desplazan. Las estaciones medidas en dos fechas dan un perfil por fecha.</translation></message>
<message><source>A map is smooth between its stations, so its samples are not independent readings: the limits of a fit come out too narrow, and sources too deep. Where the line follows a traverse, use the stations.</source>
  <translation>Un mapa es suave entre sus estaciones, por lo que sus muestras no son lecturas independientes: los límites de un ajuste resultan demasiado estrechos, y las fuentes, demasiado profundas. Donde la línea siga un itinerario, use las estaciones.</translation></message>
<message><source>Lines drawn across the anomalies. Distance runs from the first vertex.</source>
  <translation>Líneas dibujadas a través de las anomalías. La distancia se mide desde el primer vértice.</translation></message>
<message><source>A map of the potential in mV.</source>
  <translation>Un mapa del potencial en mV.</translation></message>
<message><source>Metres between samples of the map. When empty: its cell size.</source>
  <translation>Metros entre muestras del mapa. Si se deja vacío: su tamaño de celda.</translation></message>
<message><source>Points with potentials.</source>
  <translation>Puntos con potenciales.</translation></message>
<message><source>The full width in metres, half on each side. When empty: up to four station spacings.</source>
  <translation>El ancho total en metros, la mitad a cada lado. Si se deja vacío: hasta cuatro veces el espaciado de las estaciones.</translation></message>
<message><source>Points on the lines, with profile, dist_m, sp_mv and, if known, elev_m.</source>
  <translation>Puntos sobre las líneas, con profile, dist_m, sp_mv y, si se conoce, elev_m.</translation></message>
<message><source>Fits spheres, cylinders or inclined sheets to each profile, with 95% limits.</source>
  <translation>Ajusta esferas, cilindros o láminas inclinadas a cada perfil, con límites al 95%.</translation></message>
<message><source>It needs no starting values, and it uses the stations' elevations. Depth is measured from the ground above the body to its centre, or to the top of a vertical cylinder.</source>
  <translation>No necesita valores iniciales y usa las elevaciones de las estaciones. La profundidad se mide desde la superficie sobre el cuerpo hasta su centro, o hasta el techo de un cilindro vertical.</translation></message>
<message><source>The limits allow for correlated noise, for samples of a map, and for all the models that fit. Do not trust them for a body that is far from ideal or lies off the line, or whose anomaly is cut off at an end of the line. A potential that follows the terrain is fitted with the background.</source>
  <translation>Los límites tienen en cuenta el ruido correlacionado, las muestras de un mapa y todos los modelos que se ajustan. No confíe en ellos para un cuerpo lejos de ser ideal o situado fuera de la línea, ni si su anomalía queda cortada en un extremo. Un potencial que sigue el relieve se ajusta con el fondo.</translation></message>
<message><source>Each source is tested against correlated noise and the terrain, with spikes and steps left out. If none passes, the result is that nothing stands out from the noise.</source>
  <translation>Cada fuente se contrasta con el ruido correlacionado y el relieve, sin los picos ni los saltos. Si ninguna pasa, el resultado es que nada destaca sobre el ruido.</translation></message>
<message><source>The kind of body. The best of all is the likeliest, and the limits then span its rivals too.</source>
  <translation>El tipo de cuerpo. El mejor de todos es el más verosímil, y los límites abarcan entonces también a sus rivales.</translation></message>
<message><source>From 1 to 4. With 0, a body is added only while the data clearly need it.</source>
  <translation>De 1 a 4. Con 0, se añaden cuerpos solo mientras los datos lo requieran claramente.</translation></message>
<message><source>What is fitted besides the bodies. Choose none only if the zero is far from them all.</source>
  <translation>Lo que se ajusta además de los cuerpos. Elija ninguno solo si el cero está lejos de todos ellos.</translation></message>
<message><source>A point for each body, with model, dist_m, depth_m, shape_q, angle_deg, moment, halflen_m, rms_mv and limits such as depth_lo and depth_hi. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un punto por cada cuerpo, con model, dist_m, depth_m, shape_q, angle_deg, moment, halflen_m, rms_mv y límites como depth_lo y depth_hi. Una fuente dudosa tiene doubt = 1, y el motivo en note.</translation></message>
<message><source>Reads potentials against distance from a CSV, TXT, DAT, XLSX or ODS file.</source>
  <translation>Lee potenciales en función de la distancia de un archivo CSV, TXT, DAT, XLSX u ODS.</translation></message>
<message><source>Two columns of numbers need no headings: distance comes first. A line or profile column separates several profiles. Rows are sorted by distance, and repeats, gaps and rows out of order are named in warnings.</source>
  <translation>Dos columnas de números no necesitan encabezados: la distancia va primero. Una columna line o profile separa varios perfiles. Las filas se ordenan por distancia, y las repeticiones, los huecos y las filas fuera de orden se señalan con advertencias.</translation></message>
<message><source>If the same stations were measured on several dates, each visit becomes a profile of its own. A title between blocks of rows starts a new profile too.</source>
  <translation>Si las mismas estaciones se midieron en varias fechas, cada campaña pasa a ser un perfil aparte. Un título entre bloques de filas también inicia un perfil nuevo.</translation></message>
<message><source>Check the log for the columns that were taken. Distances must be horizontal, not along the slope.</source>
  <translation>Compruebe en el registro qué columnas se tomaron. Las distancias deben ser horizontales, no medidas sobre la pendiente.</translation></message>
<message><source>The file, with distances in metres or with coordinates, and potentials in mV.</source>
  <translation>El archivo, con distancias en metros o con coordenadas, y potenciales en mV.</translation></message>
<message><source>Places the profile on the map. Its start is distance 0, or the first distance if they do not fit otherwise. Several lines are matched to profiles by name.</source>
  <translation>Ubica el perfil en el mapa. Su inicio es la distancia 0, o la primera distancia si de otro modo no caben. Si hay varias líneas, se asocian a los perfiles por su nombre.</translation></message>
<message><source>The stations with profile, dist_m and sp_mv. With no line and no coordinates, a table.</source>
  <translation>Las estaciones con profile, dist_m y sp_mv. Sin línea ni coordenadas, una tabla.</translation></message>
<message><source>Finds the position, depth and shape of several sources, by the method of Pham and others (2019).</source>
  <translation>Obtiene la posición, la profundidad y la forma de varias fuentes, por el método de Pham y otros (2019).</translation></message>
<message><source>Each peak of the analytic signal gives one source, with no model assumed. The angle and the moment come from a linear fit afterwards.</source>
  <translation>Cada máximo de la señal analítica da una fuente, sin suponer ningún modelo. El ángulo y el momento se obtienen después con un ajuste lineal.</translation></message>
<message><source>It takes the ground as level and the sources as long across the line. A sphere comes out near q = 1.45, and a vertical cylinder anywhere from 0.2 to 0.8. Do not trust sources that lie closer to each other than about twice their depth.</source>
  <translation>Supone un terreno horizontal y fuentes alargadas en dirección transversal a la línea. Una esfera da cerca de q = 1.45, y un cilindro vertical, cualquier valor de 0.2 a 0.8. No confíe en fuentes que disten entre sí menos de unas dos veces su profundidad.</translation></message>
<message><source>Metres of upward continuation, which quietens noise but blurs neighbours. When empty: chosen from the noise.</source>
  <translation>Metros de continuación ascendente, que atenúa el ruido pero confunde las fuentes vecinas. Si se deja vacío: se elige según el ruido.</translation></message>
<message><source>The metres around each peak that are used. When empty: the top of the peak.</source>
  <translation>Los metros que se usan alrededor de cada máximo. Si se deja vacío: la parte alta del máximo.</translation></message>
<message><source>Keeps the strongest sources. When empty: up to ten that stand above the noise.</source>
  <translation>Conserva las fuentes más intensas. Si se deja vacío: hasta diez que sobresalgan del ruido.</translation></message>
<message><source>A point for each source, with dist_m, depth_m, shape_q, angle_deg, moment and rms_mv. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un punto por cada fuente, con dist_m, depth_m, shape_q, angle_deg, moment y rms_mv. Una fuente dudosa tiene doubt = 1, y el motivo en note.</translation></message>
<message><source>Points with signal in mV/m, and the wavenumbers kx and kz in 1/m.</source>
  <translation>Puntos con signal en mV/m, y los números de onda kx y kz en 1/m.</translation></message>
<message><source>Finds the shape, depth and polarisation of one body, by the method of El-Araby (2004).</source>
  <translation>Obtiene la forma, la profundidad y la polarización de un cuerpo, por el método de El-Araby (2004).</translation></message>
<message><source>The shape factor q is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical one. The angle runs from 0° to 180°, and the moment k is in mV·m^(2q−1).</source>
  <translation>El factor de forma q es 1.5 para una esfera, 1 para un cilindro horizontal y 0.5 para uno vertical. El ángulo va de 0° a 180°, y el momento k está en mV·m^(2q−1).</translation></message>
<message><source>It rests on three points of the curve and takes the ground as level. Do not trust it on noisy or overlapping anomalies, or where the anomaly is near zero above the body. Use “Fit bodies” there.</source>
  <translation>Se basa en tres puntos de la curva y supone un terreno horizontal. No confíe en el método con anomalías ruidosas o superpuestas, ni donde la anomalía sea casi cero sobre el cuerpo. En esos casos, use “Ajustar cuerpos”.</translation></message>
<message><source>The distance above the body, in metres. When empty: by Stanley's construction, refined.</source>
  <translation>La distancia del perfil situada sobre el cuerpo, en metros. Si se deja vacío: se obtiene con la construcción de Stanley y se refina.</translation></message>
<message><source>Metres from the origin to the two symmetric points. When empty: every usable offset is tried, and the one with the least RMS is taken.</source>
  <translation>Metros desde el origen hasta los dos puntos simétricos. Si se deja vacío: se prueban todas las separaciones utilizables y se toma la de menor RMS.</translation></message>
<message><source>The potential far from the body, in mV. When empty: 0, unless the data need another.</source>
  <translation>El potencial lejos del cuerpo, en mV. Si se deja vacío: 0, salvo que los datos requieran otro.</translation></message>
<message><source>Computes steady groundwater flow under a profile, and the streaming potential that it gives.</source>
  <translation>Calcula el flujo estacionario de agua subterránea bajo un perfil y el potencial electrocinético que genera.</translation></message>
<message><source>Water passes between two zones of the ground, falls as rain, or follows a water table. The aquifer spans the stations and both zones, and its sides and bottom are closed.</source>
  <translation>El agua pasa entre dos zonas de la superficie, cae como lluvia o sigue un nivel freático. El acuífero abarca las estaciones y ambas zonas, y sus lados y su fondo están cerrados.</translation></message>
<message><source>Unless a water table is chosen, the ground is taken as saturated up to the surface. Do not trust that over a deep water table, nor a water table that does not follow the terrain.</source>
  <translation>Salvo que se elija un nivel freático, se supone que el terreno está saturado hasta la superficie. No confíe en ello sobre un nivel freático profundo, ni con uno que no siga el relieve.</translation></message>
<message><source>Points or a table with distances, and elevations if they are known.</source>
  <translation>Puntos o una tabla con distancias y, si se conocen, elevaciones.</translation></message>
<message><source>Polygons with x as the distance and y as the elevation, and any of the fields k_ms, rho_ohmm and l_am2. Where they overlap, the later one counts.</source>
  <translation>Polígonos con x como distancia e y como elevación, y cualquiera de los campos k_ms, rho_ohmm y l_am2. Donde se superponen, prevalece el último.</translation></message>
<message><source>From one zone to the other, in metres. With no flux either: the drop of the ground, or, on level ground, 1% of the length.</source>
  <translation>De una zona a la otra, en metros. Si tampoco se indica el caudal: el desnivel del terreno o, en terreno horizontal, el 1% de la longitud.</translation></message>
<message><source>The stations with sp_mv, relative to the first station.</source>
  <translation>Las estaciones con sp_mv, respecto a la primera estación.</translation></message>
<message><source>Cells with head_m, the Darcy flux q_ms and its parts qx_ms and qz_ms, and the properties.</source>
  <translation>Celdas con head_m, el flujo de Darcy q_ms y sus componentes qx_ms y qz_ms, y las propiedades.</translation></message>
<message><source>Computes the potential that buried currents give along a profile, under its terrain.</source>
  <translation>Calcula el potencial que generan corrientes enterradas a lo largo de un perfil, bajo su relieve.</translation></message>
<message><source>A current that enters the ground gives a positive anomaly.</source>
  <translation>Una corriente que entra en el terreno da una anomalía positiva.</translation></message>
<message><source>Each source is a line that runs on for ever across the profile, or a point under it. Do not trust the result where the terrain or the resistivity changes quickly across the line.</source>
  <translation>Cada fuente es una línea infinita transversal al perfil, o un punto bajo él. No confíe en el resultado donde el relieve o la resistividad cambien rápidamente en dirección transversal a la línea.</translation></message>
<message><source>Rows with dist_m, depth_m and source_mam, the current in mA per metre across the profile; or source_ma, in mA, if they are compact. A dipole has moment_x (along the line) and moment_z (up), in the same unit times metres.</source>
  <translation>Filas con dist_m, depth_m y source_mam, la corriente en mA por metro transversal al perfil; o source_ma, en mA, si son compactas. Un dipolo tiene moment_x (a lo largo de la línea) y moment_z (hacia arriba), en la misma unidad por metros.</translation></message>
<message><source>The standard deviation of a potential, in mV, including what the model cannot explain. When empty: estimated from the profile. Give it for a profile taken from a map, which is smooth.</source>
  <translation>La desviación estándar de un potencial, en mV, incluido lo que el modelo no puede explicar. Si se deja vacío: se estima a partir del perfil. Indíquela si el perfil se tomó de un mapa, que es suave.</translation></message>
<message><source>In Ω·m, for all the ground. It is not used if a section is given.</source>
  <translation>En Ω·m, para todo el terreno. No se usa si se indica una sección.</translation></message>
<message><source>Cells with dist_m, elev_m or depth_m, and rho_ohmm, on the profile's own distances. Ground that they do not cover takes the nearest value.</source>
  <translation>Celdas con dist_m, elev_m o depth_m, y rho_ohmm, en las distancias del propio perfil. El terreno que no cubren toma el valor más cercano.</translation></message>
<message><source>In metres below the ground. When empty: a quarter of the length for current sources, and a tenth for an aquifer.</source>
  <translation>En metros bajo la superficie. Si se deja vacío: un cuarto de la longitud para fuentes de corriente, y un décimo para un acuífero.</translation></message>
<message><source>In metres. When empty: about the spacing of the stations. The limit is 40,000 cells.</source>
  <translation>En metros. Si se deja vacío: aproximadamente el espaciado de las estaciones. El límite es de 40 000 celdas.</translation></message>
<message><source>In metres. When empty: a twentieth of the depth, or a sixteenth for an aquifer.</source>
  <translation>En metros. Si se deja vacío: un veinteavo de la profundidad, o un dieciseisavo para un acuífero.</translation></message>
<message><source>On the map, the section is folded flat to the south of its line, true to scale. A bent line is straightened.</source>
  <translation>En el mapa, la sección se abate al sur de su línea, a escala. Una línea quebrada se endereza.</translation></message>
<message><source>In metres. It moves the folded section further from its line, and so off the map.</source>
  <translation>En metros. Aleja la sección abatida de su línea, y así del mapa.</translation></message>
<message><source>A raster with one named band for each value, blank above the ground. The map shows through where the data hardly see the ground, or where there is no current.</source>
  <translation>Un ráster con una banda con nombre por cada valor, vacío sobre el terreno. El mapa se transparenta donde los datos apenas ven el subsuelo, o donde no hay corriente.</translation></message>
<message><source>The raster's outline, the ground, and ticks of distance and elevation, as labelled lines.</source>
  <translation>El contorno del ráster, el terreno, y las marcas de distancia y elevación, como líneas rotuladas.</translation></message>
<message><source>The hydraulic conductivity of the aquifer, in m/s.</source>
  <translation>La conductividad hidráulica del acuífero, en m/s.</translation></message>
<message><source>The current density for a unit gradient of head, in A/m². It is the voltage coupling in V/m divided by the resistivity, and is positive where SP rises along the flow.</source>
  <translation>La densidad de corriente para un gradiente unitario de carga hidráulica, en A/m². Es el acoplamiento de voltaje en V/m dividido por la resistividad, y es positiva donde el PE aumenta en el sentido del flujo.</translation></message>
<message><source>Cells with dist_m, elev_m or depth_m, and l_am2. It replaces the coefficient.</source>
  <translation>Celdas con dist_m, elev_m o depth_m, y l_am2. Sustituye al coeficiente.</translation></message>
<message><source>Metres along the profile. The ground of a zone has one head. When empty: a sixteenth of the profile, at the end where the potentials, or else the terrain, say flow starts.</source>
  <translation>Metros a lo largo del perfil. La superficie de una zona tiene una única carga hidráulica. Si se deja vacío: un dieciseisavo del perfil, en el extremo donde empieza el flujo según los potenciales o, en su defecto, el relieve.</translation></message>
<message><source>The other end of the zone, in metres along the profile.</source>
  <translation>El otro extremo de la zona, en metros a lo largo del perfil.</translation></message>
<message><source>Metres along the profile. When empty: a sixteenth of the profile, at its far end.</source>
  <translation>Metros a lo largo del perfil. Si se deja vacío: un dieciseisavo del perfil, en su extremo opuesto.</translation></message>
<message><source>The water that passes, in m³/s for each metre across the profile.</source>
  <translation>El agua que pasa, en m³/s por cada metro transversal al perfil.</translation></message>
<message><source>Points or rows with head_m, and optionally dist_m, depth_m and sigma_m. One well sets the level of the head; two or more also constrain the flow. With no depth, mid-aquifer is assumed.</source>
  <translation>Puntos o filas con head_m y, opcionalmente, dist_m, depth_m y sigma_m. Un pozo fija el nivel de la carga hidráulica; dos o más acotan además el flujo. Si falta la profundidad, se supone la mitad del acuífero.</translation></message>
<message><source>The standard deviation of a measured head, in metres, where sigma_m gives none.</source>
  <translation>La desviación estándar de una carga hidráulica medida, en metros, donde sigma_m no da ninguna.</translation></message>
<message><source>Long sources run on for ever across the line, like a vein or a fault. Compact ones are points under it, like an ore body or a leak. The wrong choice puts depths off by a third or more.</source>
  <translation>Las fuentes alargadas se prolongan sin fin a través de la línea, como un filón o una falla. Las compactas son puntos bajo ella, como un cuerpo mineral o una fuga. Una mala elección desvía las profundidades un tercio o más.</translation></message>
<message><source>Water may pass between two zones; or fall as rain on all the ground and leave at the discharge zone; or have a water table that follows the terrain. On a hillside, the first is seldom right, and makes contrasts that are not there.</source>
  <translation>El agua puede pasar entre dos zonas; o caer como lluvia sobre todo el terreno y salir por la zona de descarga; o tener un nivel freático que sigue el relieve. En una ladera, lo primero rara vez es cierto, y crea contrastes que no existen.</translation></message>
<message><source>For flow under rain: the part that reaches the aquifer, in mm a year. It then sets the flux.</source>
  <translation>Para el flujo bajo lluvia: la parte que llega al acuífero, en mm al año. Fija entonces el caudal.</translation></message>
<message><source>For a water table: its depth under the ground, in metres. When empty: 0. The ground above is dry, and the field saturated gives the share of each cell below it.</source>
  <translation>Para un nivel freático: su profundidad bajo el terreno, en metros. Si se deja vacío: 0. El terreno de encima está seco, y el campo saturated da la parte de cada celda que queda por debajo.</translation></message>
<message><source>Reads a 2-D resistivity model, for use in the inversions.</source>
  <translation>Lee un modelo de resistividad 2D para usarlo en las inversiones.</translation></message>
<message><source>It reads RES2DINV .xyz and .INV, R2 and ResIPy .dat, CRTomo .mag, VTK files (legacy or XML), .mod blocks, plain tables of distance, elevation or depth, and resistivity, and grids that GDAL opens.</source>
  <translation>Lee archivos .xyz e .INV de RES2DINV, .dat de R2 y ResIPy, .mag de CRTomo, archivos VTK (clásicos o XML), bloques .mod, tablas simples de distancia, elevación o profundidad, y resistividad, y mallas que GDAL pueda abrir.</translation></message>
<message><source>The values may be resistivities or conductivities, or their logarithms, if their name says so: ln(rho), log10 rho, Conductivity (mS/m). Soundings with map coordinates may follow a line that bends. An elevation that is the same for all the depths under a station is taken as the ground.</source>
  <translation>Los valores pueden ser resistividades, conductividades o sus logaritmos, si su nombre lo indica: ln(rho), log10 rho, Conductividad (mS/m). Los sondeos con coordenadas de mapa pueden seguir una línea con curvas. Una elevación igual para todas las profundidades bajo una estación se toma como la del terreno.</translation></message>
<message><source>If a column is not recognised, name it in the advanced parameters. The resistivity and sensitivity columns also name the arrays of a VTK file and the bands of a grid. Cells with an impossible resistivity or elevation are left out, with a warning.</source>
  <translation>Si una columna no se reconoce, indíquela en los parámetros avanzados. Las columnas de la resistividad y de la sensibilidad también designan los arreglos de un archivo VTK y las bandas de una malla. Las celdas con una resistividad o elevación imposible se omiten, con una advertencia.</translation></message>
<message><source>Check in the log which table and which vertical convention were taken. The model's distances must start at the same place as those of the SP profile.</source>
  <translation>Compruebe en el registro qué tabla y qué convención vertical se tomaron. Las distancias del modelo deben empezar en el mismo lugar que las del perfil de PE.</translation></message>
<message><source>The exported model. It is in metres and Ω·m unless its headings say otherwise.</source>
  <translation>El modelo exportado. Está en metros y Ω·m, salvo que sus encabezados indiquen otra cosa.</translation></message>
<message><source>Places the section on the map. Its first vertex is distance 0. It also gives the route of soundings whose order cannot be found from their coordinates.</source>
  <translation>Ubica la sección en el mapa. Su primer vértice es la distancia 0. También da el recorrido de los sondeos cuyo orden no puede deducirse de sus coordenadas.</translation></message>
<message><source>Settles whether a column such as z holds elevations or depths.</source>
  <translation>Determina si una columna como z contiene elevaciones o profundidades.</translation></message>
<message><source>Settles what the values are, whatever the file calls them.</source>
  <translation>Fija qué son los valores, los llame como los llame el archivo.</translation></message>
<message><source>The unit of the distances, and of map coordinates that have no CRS. When detected: that of the heading, or else metres.</source>
  <translation>La unidad de las distancias, y de las coordenadas de mapa sin SRC. Si se detecta: la del encabezado o, si no, metros.</translation></message>
<message><source>The unit of the elevations and depths. When detected: that of the heading, or else metres.</source>
  <translation>La unidad de las elevaciones y las profundidades. Si se detecta: la del encabezado o, si no, metros.</translation></message>
<message><source>The centre of each cell, with dist_m, elev_m, depth_m, area_m2 and rho_ohmm. The file's sensitivity or coverage, if it has one, is kept as sensitiv on its own scale.</source>
  <translation>El centro de cada celda, con dist_m, elev_m, depth_m, area_m2 y rho_ohmm. La sensibilidad o cobertura del archivo, si la tiene, se conserva como sensitiv en su propia escala.</translation></message>
<message><source>Finds the water head under a profile from its streaming potential, after Ozaki and others (2014).</source>
  <translation>Obtiene la carga hidráulica bajo un perfil a partir de su potencial electrocinético, según Ozaki y otros (2014).</translation></message>
<message><source>The zero of the profile does not matter. With no wells, the head in the discharge zone is the elevation of its ground.</source>
  <translation>El cero del perfil no influye. Sin pozos, la carga hidráulica en la zona de descarga es la elevación de su superficie.</translation></message>
<message><source>Differences of head scale with the coupling and the resistivity, so they are only as good as those. Do not trust the head at depth, or where ore, heat or redox also make potentials.</source>
  <translation>Las diferencias de carga hidráulica varían con el acoplamiento y la resistividad, por lo que solo son tan fiables como estos. No confíe en la carga en profundidad, ni donde las mineralizaciones, el calor o los procesos redox también generen potenciales.</translation></message>
<message><source>It has no effect on the head, and is kept so that settings can be shared.</source>
  <translation>No influye en la carga hidráulica; se conserva para poder compartir la configuración.</translation></message>
<message><source>Cells with head_m, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>Celdas con head_m, y con sensitiv y resolution, ambos de 0 a 1.</translation></message>
<message><source>Finds the channels and barriers that bend the flow under a profile, after Ozaki and others (2014).</source>
  <translation>Localiza los canales y las barreras que desvían el flujo bajo un perfil, según Ozaki y otros (2014).</translation></message>
<message><source>The zero of the profile does not matter. With no flux or rain, only contrasts are determined, and the geometric mean is held at the background permeability.</source>
  <translation>El cero del perfil no influye. Sin caudal ni lluvia, solo se determinan contrastes, y la media geométrica se mantiene igual a la permeabilidad de fondo.</translation></message>
<message><source>It sees flat channels and upright barriers. Do not trust it for flat barriers, for upright channels or for the depth of anything. A change of resistivity or coupling that it is not told of comes out as a false change of permeability, and so does the wrong kind of flow. A warning says when uniform ground under another kind explains the profile.</source>
  <translation>Detecta canales horizontales y barreras verticales. No confíe en el método para barreras horizontales, para canales verticales ni para ninguna profundidad. Un cambio de resistividad o de acoplamiento que no se le indique aparece como un falso cambio de permeabilidad, igual que un tipo de flujo equivocado. Un aviso indica cuándo un terreno uniforme con otro tipo explica el perfil.</translation></message>
<message><source>Smooth understates contrasts. Compact goes on to sharpen them into bodies.</source>
  <translation>El método suave subestima los contrastes. El compacto continúa hasta concentrarlos en cuerpos nítidos.</translation></message>
<message><source>For the smooth inversion, and as many again for the compact one.</source>
  <translation>Para la inversión suave, y otras tantas para la compacta.</translation></message>
<message><source>In m/s. When empty: 300 times less than the background.</source>
  <translation>En m/s. Si se deja vacío: el valor de fondo dividido por 300.</translation></message>
<message><source>In m/s. When empty: 300 times the background.</source>
  <translation>En m/s. Si se deja vacío: 300 veces el valor de fondo.</translation></message>
<message><source>Cells with k_ms, log_k, head_m, the Darcy flux q_ms, and sensitiv and resolution.</source>
  <translation>Celdas con k_ms, log_k, head_m, el flujo de Darcy q_ms, y sensitiv y resolution.</translation></message>
<message><source>Finds where current enters and leaves the ground under one profile.</source>
  <translation>Localiza dónde entra la corriente en el terreno y dónde sale de él, bajo un perfil.</translation></message>
<message><source>It follows Sharma (2023) and Last and Kubik (1983), with depth weighting. The zero of the profile does not matter.</source>
  <translation>Sigue a Sharma (2023) y a Last y Kubik (1983), con ponderación por profundidad. El cero del perfil no influye.</translation></message>
<message><source>It also lists the few poles and dipoles that explain the profile. Each is tested against correlated noise and the terrain, and gets doubt = 1 if it fails. A warning says when the other shape of source fits clearly better.</source>
  <translation>También lista los pocos polos y dipolos que explican el perfil. Cada uno se contrasta con el ruido correlacionado y el relieve, y recibe doubt = 1 si no pasa. Un aviso indica cuándo la otra forma de fuente se ajusta claramente mejor.</translation></message>
<message><source>The cells fit noise too, so do not trust what the list does not confirm. Many sets of sources fit one profile. Do not trust depths as much as positions, a source under another, or currents computed with a guessed resistivity.</source>
  <translation>Las celdas también ajustan el ruido, así que no confíe en lo que la lista no confirme. Muchos conjuntos de fuentes se ajustan a un mismo perfil. No confíe en las profundidades tanto como en las posiciones, ni en una fuente situada bajo otra, ni en corrientes calculadas con una resistividad supuesta.</translation></message>
<message><source>Compact gives the fewest sources that fit. Smooth gives a blurred image of them.</source>
  <translation>El método compacto da el menor número de fuentes que se ajustan. El suave da una imagen difusa de ellas.</translation></message>
<message><source>Makes the currents sum to zero, as they do if all sources and sinks lie in the section.</source>
  <translation>Hace que las corrientes sumen cero, como ocurre si todas las fuentes y todos los sumideros están dentro de la sección.</translation></message>
<message><source>The power of depth that favours deep cells. With 0, sources come out too shallow.</source>
  <translation>El exponente de la profundidad que favorece las celdas profundas. Con 0, las fuentes resultan demasiado someras.</translation></message>
<message><source>Sets the damping as Sharma does, in place of the noise. Larger is more compact.</source>
  <translation>Fija el amortiguamiento como lo hace Sharma, en lugar de usar el ruido. Un valor mayor da un resultado más compacto.</translation></message>
<message><source>Allows sources only under the stretches whose signal power exceeds the noise.</source>
  <translation>Permite fuentes solo bajo los tramos en los que la potencia de la señal supera el ruido.</translation></message>
<message><source>Poles and dipoles, with kind, dist_m, depth_m, strength, angle_deg (0 along the line, 90 up), 95% limits such as depth_lo and size_lo, doubt and note. A pole's current is also in source_mam or source_ma, and a dipole's moment in moment_x and moment_z. The list estimates its own noise, and the settings of the cell image do not apply to it.</source>
  <translation>Polos y dipolos, con kind, dist_m, depth_m, strength, angle_deg (0 a lo largo de la línea, 90 hacia arriba), límites del 95 % como depth_lo y size_lo, doubt y note. La corriente de un polo figura también en source_mam o source_ma, y el momento de un dipolo en moment_x y moment_z. La lista estima su propio ruido, y los ajustes de la imagen de celdas no le afectan.</translation></message>
<message><source>Cells with source_mam (mA/m) or, if compact, source_ma (mA), and with sp_mv, j_mam2 (mA/m²), rho_ohmm, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>Celdas con source_mam (mA/m) o, si son compactas, source_ma (mA), y con sp_mv, j_mam2 (mA/m²), rho_ohmm, y sensitiv y resolution, ambos de 0 a 1.</translation></message>
<message><source>One HTML file with the verdict, plots, tables and the settings used.</source>
  <translation>Un archivo HTML con la conclusión, los gráficos, las tablas y la configuración usada.</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension: the data and the fit above, and what was found below, on one distance axis. Its text is real text.</source>
  <translation>Un PDF, un SVG o un PNG de 300 ppp, según su extensión: los datos y el ajuste arriba, y lo hallado abajo, sobre un mismo eje de distancias. Su texto es texto real.</translation></message>
<message><source>It is printed as typed. When empty: the method and the name of the input.</source>
  <translation>Se imprime tal cual. Si se deja vacío: el método y el nombre de la entrada.</translation></message>
<message><source>In millimetres. The letters have 11 pt at 160 mm, which can be halved in print, and 7 pt at a column's 85 mm.</source>
  <translation>En milímetros. Las letras tienen 11 pt a 160 mm, que pueden reducirse a la mitad al imprimir, y 7 pt en los 85 mm de una columna.</translation></message>
<message><source>Standard deviation of one reading, in mV. Leave it empty to estimate it from the loops. A reading's own value in the noise field takes precedence.</source>
  <translation>Desviación estándar de una lectura, en mV. Déjela vacía para estimarla a partir de los circuitos. El valor propio de una lectura en el campo del ruido tiene prioridad.</translation></message>
<message><source>Standard deviation of each reading, in mV. It must be above zero.</source>
  <translation>Desviación estándar de cada lectura, en mV. Debe ser mayor que cero.</translation></message>
<message><source>The name of the traverse that each feature belongs to.</source>
  <translation>El nombre del itinerario al que pertenece cada objeto.</translation></message>
<message><source>The name of the station at the start of each line. Ends with one name are one station.</source>
  <translation>El nombre de la estación al inicio de cada línea. Los extremos con el mismo nombre son una sola estación.</translation></message>
<message><source>The name of the station at the end of each line.</source>
  <translation>El nombre de la estación al final de cada línea.</translation></message>
<message><source>Line ends without names are one station if they lie within this many metres. When empty: 1 m, or a quarter of the shorter readings if that is less.</source>
  <translation>Los extremos de línea sin nombre son una sola estación si no distan más de estos metros. Si se deja vacío: 1 m, o un cuarto de la longitud de las lecturas más cortas si es menor.</translation></message>
<message><source>The heading of the column, or its number from 1. When empty: found by its heading, unit and values. A dash says that there is none.</source>
  <translation>El encabezado de la columna, o su número desde 1. Si se deja vacío: se halla por su encabezado, su unidad y sus valores. Un guion indica que no hay ninguna.</translation></message>
<message><source>The column in which any mark but 0 or no sets a row aside. When empty: found by a heading such as Reject. A dash says that there is none.</source>
  <translation>La columna en la que cualquier marca distinta de 0 o no descarta una fila. Si se deja vacío: se busca por un encabezado como Descartar. Un guion indica que no hay ninguna.</translation></message>
<message><source>The unit of the readings. When detected: that of the heading or the units row, or else mV.</source>
  <translation>La unidad de las lecturas. Si se detecta: la del encabezado o la de la fila de unidades o, en su defecto, mV.</translation></message>
<message><source>Whether 03/04/2024 is in April or in March. Needed only if no date tells.</source>
  <translation>Si 03/04/2024 es de abril o de marzo. Solo hace falta si ninguna fecha lo aclara.</translation></message>
<message><source>The decimal mark. Needed only if numbers such as 1,234 leave it open.</source>
  <translation>El separador decimal. Solo hace falta si números como 1,234 dejan la duda.</translation></message>
<message><source>The name of the sheet to read. When empty: the one with the most usual headings, and all that are like it.</source>
  <translation>El nombre de la hoja que se lee. Si se deja vacío: la que tiene más encabezados habituales, y todas las que se le parecen.</translation></message>
<message><source>The code page of a text file that is not Unicode, such as cp1250 or cp1251.</source>
  <translation>La página de códigos de un archivo de texto que no es Unicode, como cp1250 o cp1251.</translation></message>
<message><source>A raster of elevations, in any CRS. They are metres unless its band or its CRS states another unit.</source>
  <translation>Un ráster de elevaciones, en cualquier SRC. Son metros, salvo que su banda o su SRC indique otra unidad.</translation></message>
<message><source>The elevation of each station, in metres.</source>
  <translation>La elevación de cada estación, en metros.</translation></message>
<message><source>The potential in mV.</source>
  <translation>El potencial en mV.</translation></message>
<message><source>The horizontal distance along the profile, in metres. Without one, it is measured from point to point.</source>
  <translation>La distancia horizontal a lo largo del perfil, en metros. Si falta, se mide de punto a punto.</translation></message>
<message><source>The name of the profile that each feature belongs to.</source>
  <translation>El nombre del perfil al que pertenece cada objeto.</translation></message>
<message><source>Points or a table with distances and potentials. Elevations and sigma_mv are used if known.</source>
  <translation>Puntos o una tabla con distancias y potenciales. Las elevaciones y sigma_mv se usan si se conocen.</translation></message>
<message><source>The stations with calc_mv, the prediction, and resid_mv, the potential less the prediction.</source>
  <translation>Las estaciones con calc_mv, la predicción, y resid_mv, el potencial menos la predicción.</translation></message>
<message><source>The CRS of the file's coordinates, if it has any.</source>
  <translation>El SRC de las coordenadas del archivo, si las tiene.</translation></message>
<message><source>Computes the potential that buried poles and dipoles make at the stations, under real terrain.</source>
  <translation>Calcula el potencial que polos y dipolos enterrados producen en las estaciones, bajo el terreno real.</translation></message>
<message><source>Use it to plan a survey, or to test an idea against one. The mesh is built for you: it follows the terrain, is fine around the stations and the sources, and is padded far out. Its error is usually under 1% of the anomaly.</source>
  <translation>Sirve para planear un levantamiento o contrastar una idea con él. La malla se construye sola: sigue el terreno, es fina alrededor de las estaciones y las fuentes, y se extiende muy lejos. Su error suele ser menor que el 1 % de la anomalía.</translation></message>
<message><source>The potentials scale with the resistivity, so they are no better known than that is.</source>
  <translation>Los potenciales son proporcionales a la resistividad, así que no se conocen mejor que ella.</translation></message>
<message><source>The points at which the potential is wanted. They lie on the ground, and need no values.</source>
  <translation>Los puntos en los que se quiere el potencial. Están sobre el suelo y no necesitan valores.</translation></message>
<message><source>Points with depth_m, straight down from the ground, and source_ma (mA) or moment_x, moment_y and moment_z (mA·m to the east, to the north and upwards), or both.</source>
  <translation>Puntos con depth_m, en vertical bajo el suelo, y source_ma (mA) o moment_x, moment_y y moment_z (mA·m hacia el este, el norte y arriba), o ambos.</translation></message>
<message><source>The width of a cell under the stations, in metres. When empty: from a twentieth of the survey's width on smooth ground to a sixty-fourth on rough. Halve it to see the mesh's error.</source>
  <translation>El ancho de una celda bajo las estaciones, en metros. Si se deja vacío: de 1/20 del ancho del levantamiento en terreno suave a 1/64 en terreno abrupto. Redúzcalo a la mitad para ver el error de la malla.</translation></message>
<message><source>The stations with sp_mv, relative to the first.</source>
  <translation>Las estaciones con sp_mv, respecto a la primera.</translation></message>
<message><source>A raster of elevations in metres, in any CRS, under all the stations. Beyond its edge the ground goes on level. When empty: a surface through the stations' elevations, or level ground at 0.</source>
  <translation>Un ráster de elevaciones en metros, en cualquier SRC, bajo todas las estaciones. Más allá de su borde el suelo sigue a nivel. Si se deja vacío: una superficie por las elevaciones de las estaciones, o suelo plano a 0.</translation></message>
<message><source>In Ω·m, for all the ground. It is not used if a volume is given.</source>
  <translation>En Ω·m, para todo el suelo. No se usa si se da un volumen.</translation></message>
<message><source>Points with rho_ohmm, whose elevation is elev_m or Z. Each place takes the nearest. Points that have only depth_m hang from the terrain.</source>
  <translation>Puntos con rho_ohmm, cuya elevación es elev_m o Z. Cada lugar toma el más cercano. Los puntos que solo tienen depth_m cuelgan del terreno.</translation></message>
<message><source>Reads a 3-D resistivity model, for use under the other volume algorithms.</source>
  <translation>Lee un modelo de resistividad 3D, para los demás algoritmos de volumen.</translation></message>
<message><source>It reads tables of position, elevation or depth, and resistivity; VTK files, legacy or XML; and UBC models with their tensor or octree mesh. The air is left out: cells of 10⁷ Ω·m or more.</source>
  <translation>Lee tablas de posición, elevación o profundidad, y resistividad; archivos VTK, clásicos o XML; y modelos UBC con su malla tensorial u octree. Se omite el aire: las celdas de 10⁷ Ω·m o más.</translation></message>
<message><source>A file's name does not say whether it holds resistivities or conductivities. A heading or an array's name may. If not, the values decide where they are clear, and otherwise you are asked. Check the median in the log.</source>
  <translation>El nombre de un archivo no dice si contiene resistividades o conductividades. Un encabezado o el nombre de una matriz sí puede. Si no, deciden los valores cuando son claros, y en otro caso se le pregunta. Revise la mediana en el registro.</translation></message>
<message><source>Blanked cells of a VTK file are left out. Cells with an impossible resistivity or elevation are left out with a warning.</source>
  <translation>Las celdas ocultas de un archivo VTK se omiten. Las celdas con una resistividad o elevación imposible se omiten con una advertencia.</translation></message>
<message><source>The exported model. Its elevations and depths are in metres unless its headings say otherwise.</source>
  <translation>El modelo exportado. Sus elevaciones y profundidades están en metros, salvo que sus encabezados digan otra cosa.</translation></message>
<message><source>The mesh of a UBC model. Leave it empty for tables and VTK files.</source>
  <translation>La malla de un modelo UBC. Déjelo vacío para tablas y archivos VTK.</translation></message>
<message><source>Settles whether a coordinate such as z holds elevations or depths.</source>
  <translation>Fija si una coordenada como z contiene elevaciones o profundidades.</translation></message>
<message><source>The unit of x and y, which are converted to the unit of the CRS. When detected: that of the heading, or else that of the CRS.</source>
  <translation>La unidad de x e y, que se convierten a la unidad del SRC. Si se detecta: la del encabezado o, si no, la del SRC.</translation></message>
<message><source>The centre of each cell, with elev_m, depth_m and rho_ohmm. Where the file gives no depths, they are from the top of the model.</source>
  <translation>El centro de cada celda, con elev_m, depth_m y rho_ohmm. Si el archivo no da profundidades, se cuentan desde el techo del modelo.</translation></message>
<message><source>Finds where current enters and leaves the ground under a survey, in three dimensions.</source>
  <translation>Busca dónde entra y sale la corriente del suelo bajo un levantamiento, en tres dimensiones.</translation></message>
<message><source>It gives an image of the current in each cell, weighted for depth, and lists the few poles and dipoles that explain the stations. Each of those is tested against correlated noise, the errors that tied stations share, a slope and the terrain, and gets doubt = 1 if it fails. The zero of the map does not matter. It follows Miller et al. (2018).</source>
  <translation>Da una imagen de la corriente en cada celda, ponderada por la profundidad, y lista los pocos polos y dipolos que explican las estaciones. Cada uno se contrasta con el ruido correlacionado, los errores que comparten las estaciones enlazadas, una pendiente y el terreno, y recibe doubt = 1 si falla. El cero del mapa no importa. Sigue a Miller et al. (2018).</translation></message>
<message><source>The image is blurred, fits some of the noise, and shows a dipole as two lobes that are too shallow. Do not trust what the list does not confirm. A broad body comes out as one source that is too deep, or as several. A source under a lone line may lie to either side of it: quote its limits. All currents scale with the conductivity.</source>
  <translation>La imagen es borrosa, ajusta parte del ruido y muestra un dipolo como dos lóbulos demasiado someros. No confíe en lo que la lista no confirma. Un cuerpo ancho sale como una fuente demasiado profunda, o como varias. Una fuente bajo una línea aislada puede estar a uno u otro lado: cite sus límites. Todas las corrientes son proporcionales a la conductividad.</translation></message>
<message><source>Points with potentials, at 16 places or more and not on one line. The fields sigma_mv, sigma_rel, part and line are used if they are there.</source>
  <translation>Puntos con potenciales, en 16 lugares o más y no en una sola línea. Los campos sigma_mv, sigma_rel, part y line se usan si existen.</translation></message>
<message><source>The standard deviation of one potential, in mV, to which the image is fitted. The errors that tied stations share are added to it. When empty: estimated from the differences between neighbours. The list estimates its own.</source>
  <translation>La desviación típica de un potencial, en mV, a la que se ajusta la imagen. Se le suman los errores que comparten las estaciones enlazadas. Si se deja vacío: se estima de las diferencias entre vecinas. La lista estima el suyo.</translation></message>
<message><source>Of the image, in metres below the ground. When empty: a third of the survey's width.</source>
  <translation>La de la imagen, en metros bajo el suelo. Si se deja vacío: un tercio del ancho del levantamiento.</translation></message>
<message><source>The width of a cell, in metres. When empty: a little under the spacing of the stations, with at most 5,000 columns. Half the size takes about ten times as long.</source>
  <translation>El ancho de una celda, en metros. Si se deja vacío: algo menos que la separación de las estaciones, con 5000 columnas como máximo. La mitad de tamaño tarda unas diez veces más.</translation></message>
<message><source>The centre of each cell, with Z, elev_m, depth_m, source_ma (mA), rho_ohmm, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>El centro de cada celda, con Z, elev_m, depth_m, source_ma (mA), rho_ohmm, y sensitiv y resolution, ambos de 0 a 1.</translation></message>
<message><source>Poles and dipoles, with kind, depth_m, elev_m, source_ma or moment_x, moment_y and moment_z (mA·m to the east, to the north and upwards), 95% limits such as depth_lo, east_lo and size_lo, doubt and note.</source>
  <translation>Polos y dipolos, con kind, depth_m, elev_m, source_ma o moment_x, moment_y y moment_z (mA·m hacia el este, el norte y arriba), límites al 95 % como depth_lo, east_lo y size_lo, doubt y note.</translation></message>
<message><source>The current in each cell, with a named band for each depth under the ground. It opens at the depth of the first source, and fades where the data hardly see that depth.</source>
  <translation>La corriente en cada celda, con una banda con nombre para cada profundidad bajo el suelo. Se abre a la profundidad de la primera fuente, y se atenúa donde los datos apenas ven esa profundidad.</translation></message>
<message><source>The same cells as a legacy VTK grid, in map coordinates.</source>
  <translation>Las mismas celdas como malla VTK clásica, en coordenadas del mapa.</translation></message>
<message><source>The stations with calc_mv, the image's prediction, resid_mv, the potential less that, and list_mv, the prediction of the listed sources.</source>
  <translation>Las estaciones con calc_mv, la predicción de la imagen, resid_mv, el potencial menos ella, y list_mv, la predicción de las fuentes listadas.</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension: the stations and the fit above, and vertical cuts through the strongest sources below. Its text is real text.</source>
  <translation>Un PDF, un SVG o un PNG de 300 ppp, según su extensión: las estaciones y el ajuste arriba, y cortes verticales por las fuentes más fuertes abajo. Su texto es texto real.</translation></message>
<message><source>Map</source>
  <translation>Mapa</translation></message>
<message><source>Field book to map</source>
  <translation>De la libreta de campo al mapa</translation></message>
<message><source>Map and line to sources</source>
  <translation>Del mapa y la línea a las fuentes</translation></message>
<message><source>Cells</source>
  <translation>Celdas</translation></message>
<message><source>Stations and line to a source section</source>
  <translation>De las estaciones y la línea a una sección de fuentes</translation></message>
<message><source>Slices</source>
  <translation>Cortes</translation></message>
<message><source>Volume</source>
  <translation>Volumen</translation></message>
<message><source>Stations and terrain to 3-D sources</source>
  <translation>De las estaciones y el terreno a las fuentes en 3D</translation></message>
</context>
</TS>
