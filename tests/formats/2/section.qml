<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis styleCategories="AllStyleCategories" minScale="1e+08" version="3.22.16-Białowieża" hasScaleBasedVisibilityFlag="0" maxScale="0">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="0" mode="0" fetchMode="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option value="Value" name="identify/format" type="QString"/>
      <Option value="Current (mA)" name="selfpotential/legend" type="QString"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option value="" name="name" type="QString"/>
      <Option name="properties"/>
      <Option value="collection" name="type" type="QString"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling zoomedOutResamplingMethod="nearestNeighbour" zoomedInResamplingMethod="nearestNeighbour" enabled="false" maxOversampling="2"/>
    </provider>
    <rasterrenderer opacity="0.9" alphaBand="7" classificationMax="400" band="1" type="singlebandpseudocolor" classificationMin="-400" nodataColor="">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader labelPrecision="6" maximumValue="400" classificationMode="1" clip="0" minimumValue="-400" colorRampType="INTERPOLATED">
          <colorramp name="[source]" type="gradient">
            <Option type="Map">
              <Option value="45,0,75,255" name="color1" type="QString"/>
              <Option value="127,59,8,255" name="color2" type="QString"/>
              <Option value="0" name="discrete" type="QString"/>
              <Option value="gradient" name="rampType" type="QString"/>
              <Option value="0.1;84,39,136,255:0.2;128,115,172,255:0.3;178,171,210,255:0.4;216,218,235,255:0.5;247,247,247,255:0.6;254,224,182,255:0.7;253,184,99,255:0.8;224,130,20,255:0.9;179,88,6,255" name="stops" type="QString"/>
            </Option>
            <prop v="45,0,75,255" k="color1"/>
            <prop v="127,59,8,255" k="color2"/>
            <prop v="0" k="discrete"/>
            <prop v="gradient" k="rampType"/>
            <prop v="0.1;84,39,136,255:0.2;128,115,172,255:0.3;178,171,210,255:0.4;216,218,235,255:0.5;247,247,247,255:0.6;254,224,182,255:0.7;253,184,99,255:0.8;224,130,20,255:0.9;179,88,6,255" k="stops"/>
          </colorramp>
          <item value="-400" alpha="255" label="−400 mA" color="#2d004b"/>
          <item value="-320" alpha="255" label="−320 mA" color="#542788"/>
          <item value="-240" alpha="255" label="−240 mA" color="#8073ac"/>
          <item value="-160" alpha="255" label="−160 mA" color="#b2abd2"/>
          <item value="-80" alpha="255" label="−80 mA" color="#d8daeb"/>
          <item value="0" alpha="255" label="0 mA" color="#f7f7f7"/>
          <item value="80" alpha="255" label="80 mA" color="#fee0b6"/>
          <item value="160" alpha="255" label="160 mA" color="#fdb863"/>
          <item value="240" alpha="255" label="240 mA" color="#e08214"/>
          <item value="320" alpha="255" label="320 mA" color="#b35806"/>
          <item value="400" alpha="255" label="400 mA" color="#7f3b08"/>
          <rampLegendSettings useContinuousLegend="0" minimumLabel="" orientation="2" prefix="" maximumLabel="" suffix="" direction="0">
            <numericFormat id="basic">
              <Option type="Map">
                <Option value="" name="decimal_separator" type="QChar"/>
                <Option value="6" name="decimals" type="int"/>
                <Option value="0" name="rounding_type" type="int"/>
                <Option value="false" name="show_plus" type="bool"/>
                <Option value="true" name="show_thousand_separator" type="bool"/>
                <Option value="false" name="show_trailing_zeros" type="bool"/>
                <Option value="" name="thousand_separator" type="QChar"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast contrast="0" brightness="0" gamma="1"/>
    <huesaturation colorizeBlue="128" colorizeOn="0" invertColors="0" colorizeGreen="128" saturation="0" colorizeRed="255" colorizeStrength="100" grayscaleMode="0"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
<!-- Self-Potential 55d41eb93dbf4c33 for .tif -->
