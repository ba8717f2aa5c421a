<PAMDataset>
  <PAMRasterBand band="1">
    <Description>source_ma</Description>
    <Histograms>
      <HistItem>
        <HistMin>-793.7859710693359</HistMin>
        <HistMax>455.1520599365234</HistMax>
        <BucketCount>80</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>2|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2|0|0|70|0|0|0|0|0|2|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">447.44256591797</MDI>
      <MDI key="STATISTICS_MEAN">-20.223562568055</MDI>
      <MDI key="STATISTICS_MINIMUM">-786.07647705078</MDI>
      <MDI key="STATISTICS_STDDEV">162.79331763799</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>sp_mv</Description>
    <Histograms>
      <HistItem>
        <HistMin>-1450.572182559967</HistMin>
        <HistMax>202.9731987953186</HistMax>
        <BucketCount>80</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>2|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|4|0|0|0|0|0|0|0|0|0|0|2|0|0|2|0|0|0|0|0|2|2|0|2|0|0|0|2|0|2|2|0|0|2|2|2|4|0|4|4|2|8|10|10|6|0|2|0|0|0|0|0|0|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">192.76612854004</MDI>
      <MDI key="STATISTICS_MEAN">-213.72584551796</MDI>
      <MDI key="STATISTICS_MINIMUM">-1440.3651123047</MDI>
      <MDI key="STATISTICS_STDDEV">315.31663658138</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>j_mam2</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.0004639083053916693</HistMin>
        <HistMax>0.6092358401510864</HistMax>
        <BucketCount>80</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>4|8|10|0|8|4|4|0|4|8|2|0|0|0|0|2|0|2|0|4|0|0|2|0|0|0|0|0|0|0|2|0|0|2|0|0|0|2|2|2|0|0|0|0|0|0|2|0|0|0|0|0|0|2|0|0|0|0|0|0|0|0|0|2|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.60547798871994</MDI>
      <MDI key="STATISTICS_MEAN">0.1233362011204</MDI>
      <MDI key="STATISTICS_MINIMUM">0.0042217597365379</MDI>
      <MDI key="STATISTICS_STDDEV">0.14323751785382</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="4">
    <Description>rho_ohmm</Description>
  </PAMRasterBand>
  <PAMRasterBand band="5">
    <Description>sensitiv</Description>
  </PAMRasterBand>
  <PAMRasterBand band="6">
    <Description>resolution</Description>
  </PAMRasterBand>
</PAMDataset>
